#pragma once

#include <QJsonObject>
#include <QStringList>

namespace octant {

/// One run of the real program, with no display.
struct Run
{
    explicit Run(const QStringList &arguments, const QStringList &environment = {});

    QJsonObject json() const;

    int exitCode = -1;
    QString output;
    QString errors;
};

QString programPath();
QByteArray contentsOf(const QString &path);

/// Writes a file, and returns its path.
QString withContents(const QString &path, const QByteArray &bytes);

} // namespace octant
