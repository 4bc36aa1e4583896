#include "formats/versions/diffreport.h"

#include "formats/versions/facts.h"
#include "support/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace octant {
namespace {

QString keyOfPart(SpriteDifference::Part part)
{
    static const QStringList keys{"sprite", "layer",   "frame",   "cel", "tag",
                                  "slice",  "tileset", "palette", "file"};
    return keys.at(int(part));
}

QString keyOfChange(SpriteDifference::Change change)
{
    static const QStringList keys{"added", "removed", "moved", "property", "pixels"};
    return keys.at(int(change));
}

// As the listing calls it, so that one can be looked up in the other.
QString subjectOfDifference(const SpriteDifference &difference)
{
    const std::optional<SpriteDifference::Place> &place =
        difference.after ? difference.after : difference.before;
    return keyOfPart(difference.part) + (place ? ' ' + place->label : QString());
}

QString lineOfDifference(const SpriteDifference &difference)
{
    const QString subject = subjectOfDifference(difference);
    switch (difference.change) {
    case SpriteDifference::Change::Added: return Tr::tr("%1: added").arg(subject);
    case SpriteDifference::Change::Removed: return Tr::tr("%1: removed").arg(subject);
    case SpriteDifference::Change::Moved:
        return Tr::tr("%1: moved from place %2 to %3")
            .arg(subject, QString::number(difference.before->index),
                 QString::number(difference.after->index));
    case SpriteDifference::Change::Pixels:
        return Tr::tr("%1 pixels: %2 changed, within %3")
            .arg(subject, QString::number(difference.pixels.area()),
                 boxText(difference.pixels.bounds()));
    case SpriteDifference::Change::Property: break;
    }
    if (difference.property.isEmpty())
        return Tr::tr("%1: changed in data that does not show").arg(subject);
    return QString("%1 %2: %3 -> %4")
        .arg(subject, difference.property, difference.oldValue, difference.newValue);
}

bool framesLookTheSame(const QList<SpriteDifference> &differences)
{
    return std::ranges::none_of(differences, [](const SpriteDifference &difference) {
        if (difference.part == SpriteDifference::Part::Sprite)
            return difference.property == "size";
        return difference.part == SpriteDifference::Part::Frame
               && difference.change != SpriteDifference::Change::Property;
    });
}

QJsonObject sideAsJson(const std::optional<SpriteDifference::Place> &place)
{
    if (!place)
        return {};
    QJsonObject json{{"index", place->index}};
    if (place->label.startsWith('"'))
        json["name"] = place->name;
    if (place->frame)
        json["frame"] = *place->frame;
    return json;
}

QJsonObject differenceAsJson(const SpriteDifference &difference)
{
    QJsonObject json{{"part", keyOfPart(difference.part)},
                     {"change", keyOfChange(difference.change)}};
    QJsonObject before = sideAsJson(difference.before);
    QJsonObject after = sideAsJson(difference.after);
    if (!difference.property.isEmpty()) {
        json["property"] = difference.property;
        before["value"] = difference.oldValue;
        after["value"] = difference.newValue;
    }
    if (!before.isEmpty())
        json["before"] = before;
    if (!after.isEmpty())
        json["after"] = after;
    if (difference.change == SpriteDifference::Change::Pixels) {
        const Rect box = difference.pixels.bounds();
        json["count"] = qint64(difference.pixels.area());
        json["bounds"] = QJsonObject{{"x", box.left},
                                     {"y", box.top},
                                     {"w", qint64(box.width())},
                                     {"h", qint64(box.height())}};
    }
    return json;
}

} // namespace

QString differencesAsText(const QList<SpriteDifference> &differences)
{
    constexpr qsizetype MostEntries = 8;
    const qsizetype entries = std::ranges::count(differences, SpriteDifference::Part::PaletteEntry,
                                                 &SpriteDifference::part);
    qsizetype entriesSeen = 0;
    QString text;
    for (const SpriteDifference &difference : differences) {
        if (difference.part != SpriteDifference::Part::PaletteEntry || entries <= MostEntries)
            text += lineOfDifference(difference) + '\n';
        else if (++entriesSeen == 1)
            text += Tr::tr("palette: %1 entries differ").arg(entries) + '\n';
    }
    if (!differences.isEmpty() && framesLookTheSame(differences))
        text += Tr::tr("Every frame looks the same.") + '\n';
    return text;
}

QByteArray differencesAsJson(const QList<SpriteDifference> &differences)
{
    QJsonArray list;
    for (const SpriteDifference &difference : differences)
        list.append(differenceAsJson(difference));
    return QJsonDocument(QJsonObject{{"same", differences.isEmpty()},
                                     {"looksSame", framesLookTheSame(differences)},
                                     {"differences", list}})
        .toJson();
}

} // namespace octant
