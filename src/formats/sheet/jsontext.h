#pragma once

#include <QByteArrayList>
#include <QString>

/// JSON whose keys stay in the order given. QJsonObject would sort them, and so put "walk 10"
/// before "walk 2", while engines take frames in the order of the file.
namespace octant::jsontext {

QByteArray string(const QString &text);

/// "name": value
QByteArray member(const QString &name, const QByteArray &value);
QByteArray member(const QString &name, int value);

/// On one line.
QByteArray object(const QByteArrayList &members);
QByteArray array(const QByteArrayList &values);

/// Each of \a items on a line of its own after \a indent spaces, with commas between them.
QByteArray lines(const QByteArrayList &items, int indent);

} // namespace octant::jsontext
