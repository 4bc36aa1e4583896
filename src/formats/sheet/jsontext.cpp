#include "formats/sheet/jsontext.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace octant::jsontext {

QByteArray string(const QString &text)
{
    return QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
}

QByteArray member(const QString &name, const QByteArray &value)
{
    return string(name) + ": " + value;
}

QByteArray member(const QString &name, int value)
{
    return member(name, QByteArray::number(value));
}

QByteArray object(const QByteArrayList &members)
{
    return "{ " + members.join(", ") + " }";
}

QByteArray array(const QByteArrayList &values)
{
    return '[' + values.join(", ") + ']';
}

QByteArray lines(const QByteArrayList &items, int indent)
{
    const QByteArray start = '\n' + QByteArray(indent, ' ');
    return items.isEmpty() ? QByteArray() : start + items.join(',' + start);
}

} // namespace octant::jsontext
