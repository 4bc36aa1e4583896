#pragma once

#include <QList>
#include <QRgb>
#include <QString>

#include <optional>

namespace octant {

using Palette = QList<QRgb>;

/// The colours that a new sprite begins with.
Palette startingPalette();

/// "#rrggbb", or "#rrggbbaa" for a translucent colour.
QString toHex(QRgb colour);

/// Reads rgb, rrggbb or rrggbbaa, with or without '#', or a colour name of SVG.
std::optional<QRgb> parseColour(const QString &text);

} // namespace octant
