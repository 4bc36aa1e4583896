#pragma once

#include <QStringList>

namespace octant {

/// The most bytes that a palette or an answer file may have.
constexpr qint64 TextFileLimit = 16 << 20;

/// Text as it was saved: UTF-8, UTF-16 or UTF-32, with a byte-order mark or without, or else
/// Windows-1252. Every text format is read through this.
QString decodeText(const QByteArray &bytes);

/// The lines of \a text, whichever system's line ends it has. Full-width digits, no-break spaces
/// and their like become plain ones, and invisible characters go.
QStringList plainLines(const QString &text);

/// The beginning of \a text, short and printable enough for a message.
QString excerpt(const QString &text);

} // namespace octant
