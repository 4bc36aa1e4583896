#include "formats/versions/listing.h"

#include "formats/versions/facts.h"

namespace octant {
namespace {

// Each line names its part, because a diff shows few of the lines around it.
QString factLines(const QString &part, const SpriteFacts &facts)
{
    QString lines;
    for (const SpriteFact &fact : facts) {
        if (!fact.isUsual && fact.key != "name")
            lines += part + ' ' + fact.key + ": " + fact.value + '\n';
    }
    return lines;
}

template<typename Item>
QString itemLines(const QString &kind, const QList<Item> &items)
{
    const QStringList labels = labelsOf(items);
    QString lines;
    for (qsizetype index = 0; index < items.size(); ++index)
        lines += factLines(kind + ' ' + labels[index], factsOf(items[index]));
    return lines;
}

QString celLines(const QString &label, const Layer &layer)
{
    QString lines;
    for (int frame = 0; frame < layer.cels.count(); ++frame) {
        Cel cel = layer.cels.at(frame);
        SpriteFacts facts;
        if (const int original = layer.cels.originalOf(frame); original != frame) {
            facts.append({"link", QString::number(original)});
            cel.content = {};
        } else if (!cel.content.pixels.bounds().isEmpty()) {
            facts.append({"pixels", pixelsText(cel.content.pixels)});
        }
        lines += factLines("cel " + label + ' ' + QString::number(frame), facts + factsOf(cel));
    }
    return lines;
}

} // namespace

QString listingOf(const Loaded &file)
{
    const Sprite &sprite = file.sprite;
    QString lines = factLines("sprite", factsOf(sprite));
    for (int frame = 0; frame < sprite.frameCount(); ++frame)
        lines += QString("frame %1 duration: %2\n").arg(frame).arg(sprite.durations[frame]);
    lines += itemLines("tag", sprite.tags);

    const QStringList labels = layerLabels(sprite);
    for (int index = 0; index < sprite.layerCount(); ++index) {
        lines += factLines("layer " + labels[index], factsOf(sprite.layers[index]));
        lines += celLines(labels[index], sprite.layers[index]);
    }

    lines += itemLines("slice", sprite.slices) + itemLines("tileset", sprite.tilesets);
    for (qsizetype entry = 0; entry < sprite.palette.size(); ++entry)
        lines += QString("palette %1 colour: %2\n").arg(entry).arg(toHex(sprite.palette[entry]));

    // A change to a part that was not read must still show.
    if (!file.losses.isEmpty())
        lines += "file digest: " + QString::fromLatin1(file.digest.toHex()) + '\n';
    return lines;
}

} // namespace octant
