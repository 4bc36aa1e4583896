#include "formats/versions/differences.h"

#include "document/compositor.h"
#include "formats/versions/facts.h"
#include "formats/versions/matching.h"

#include <QSet>

namespace octant {
namespace {

// Indices can be compared only with indices. Beside colours, they count as those that they show.
Sprite comparableWith(const Sprite &other, Sprite sprite)
{
    if (sprite.mode != ColourMode::Indexed || other.mode == ColourMode::Indexed)
        return sprite;
    const PixelColours coloursOf(sprite);
    for (Layer &layer : sprite.layers) {
        for (const int frame : layer.cels.distinct()) {
            Content content = layer.cels.content(frame);
            content.pixels = coloursOf(content.pixels);
            layer.cels.setContent(frame, content);
        }
    }
    for (Tileset &tileset : sprite.tilesets) {
        for (Tile &tile : tileset.tiles)
            tile.pixels = coloursOf(tile.pixels);
    }
    sprite.mode = ColourMode::Rgba;
    return sprite;
}

class SpriteComparer
{
public:
    SpriteComparer(const Sprite &before, const Sprite &after)
        : m_before(comparableWith(after, before)), m_after(comparableWith(before, after)),
          m_layers(matchLayers(m_before, m_after)),
          m_frames(matchFrames(m_before, m_after, m_layers))
    {
        compareFacts({Part::Sprite}, factsOf(before), factsOf(after));
        comparePalettes();
        compareLayers();
        compareFrames(before, after);
        compareItems(Part::Tag, before.tags, after.tags);
        compareItems(Part::Slice, before.slices, after.slices);
        compareItems(Part::Tileset, m_before.sprite.tilesets, m_after.sprite.tilesets);
        compareCels();
    }

    const QList<SpriteDifference> &differences() const { return m_found; }

private:
    using Part = SpriteDifference::Part;
    using Change = SpriteDifference::Change;
    using Place = SpriteDifference::Place;

    static QList<Place> numberedPlaces(qsizetype count)
    {
        QList<Place> places;
        for (int index = 0; index < count; ++index)
            places.append({.index = index, .label = QString::number(index)});
        return places;
    }

    template<typename Item>
    static QList<Place> namedPlaces(const QList<Item> &items, const QStringList &labels)
    {
        QList<Place> places;
        for (int index = 0; index < items.size(); ++index)
            places.append({index, items[index].name, labels[index]});
        return places;
    }

    void noteProperty(SpriteDifference subject, const QString &key, const QString &before,
                      const QString &after)
    {
        subject.property = key;
        subject.oldValue = before;
        subject.newValue = after;
        m_found.append(subject);
    }

    void notePixels(SpriteDifference subject, const Region &pixels)
    {
        subject.change = Change::Pixels;
        subject.pixels = pixels;
        if (!pixels.isEmpty())
            m_found.append(subject);
    }

    void compareFacts(const SpriteDifference &subject, const SpriteFacts &before,
                      const SpriteFacts &after)
    {
        QHash<QString, QString> unpaired;
        for (const SpriteFact &fact : before)
            unpaired.insert(fact.key, fact.value);
        for (const SpriteFact &fact : after) {
            const bool isNew = !unpaired.contains(fact.key);
            const QString old = isNew ? "none" : unpaired.take(fact.key);
            if (old != fact.value && !(isNew && fact.isUsual))
                noteProperty(subject, fact.key, old, fact.value);
        }
        for (const SpriteFact &fact : before) {
            if (unpaired.contains(fact.key) && !fact.isUsual)
                noteProperty(subject, fact.key, fact.value, "none");
        }
    }

    // Notes what was removed, added and moved, and calls compare(subject) for each pair.
    template<typename Compare>
    void compareLists(Part part, const ItemMatching &matching, const QList<Place> &before,
                      const QList<Place> &after, Compare compare)
    {
        for (const Place &place : before) {
            if (!matching.afterOf(place.index))
                m_found.append({part, place, {}, Change::Removed});
        }
        const QSet<int> moved = matching.moved();
        for (const Place &place : after) {
            const std::optional<int> earlier = matching.beforeOf(place.index);
            if (!earlier) {
                m_found.append({part, {}, place, Change::Added});
                continue;
            }
            if (moved.contains(place.index))
                m_found.append({part, before[*earlier], place, Change::Moved});
            compare(SpriteDifference{part, before[*earlier], place});
        }
    }

    void comparePalettes()
    {
        const Palette &before = m_before.sprite.palette;
        const Palette &after = m_after.sprite.palette;
        for (int entry = 0; entry < std::max(before.size(), after.size()); ++entry) {
            const auto colourIn = [&](const Palette &palette) {
                return entry < palette.size() ? toHex(palette[entry]) : "none";
            };
            const Place place{.index = entry, .label = QString::number(entry)};
            if (colourIn(before) != colourIn(after))
                noteProperty({Part::PaletteEntry, place, place}, "colour", colourIn(before),
                             colourIn(after));
        }
    }

    void compareLayers()
    {
        const QList<Layer> &before = m_before.sprite.layers;
        const QList<Layer> &after = m_after.sprite.layers;
        const auto compare = [&](const SpriteDifference &subject) {
            compareFacts(subject, factsOf(before[subject.before->index]),
                         factsOf(after[subject.after->index]));
            const int oldGroup = m_before.sprite.parentOf(subject.before->index);
            const int newGroup = m_after.sprite.parentOf(subject.after->index);
            const bool stayed =
                oldGroup < 0 ? newGroup < 0 : m_layers.afterOf(oldGroup) == newGroup;
            if (!stayed)
                noteProperty(subject, "group", m_before.labels.value(oldGroup, "none"),
                             m_after.labels.value(newGroup, "none"));
        };
        compareLists(Part::Layer, m_layers, namedPlaces(before, m_before.labels),
                     namedPlaces(after, m_after.labels), compare);
    }

    void compareFrames(const Sprite &before, const Sprite &after)
    {
        const auto compare = [&](const SpriteDifference &subject) {
            const int earlier = subject.before->index;
            const int later = subject.after->index;
            if (before.durations[earlier] != after.durations[later])
                noteProperty(subject, "duration", QString::number(before.durations[earlier]),
                             QString::number(after.durations[later]));
            const QImage oldPicture = flatten(before, earlier);
            const QImage newPicture = flatten(after, later);
            if (oldPicture != newPicture)
                notePixels(subject, changedPixels(Bitmap(oldPicture), Bitmap(newPicture)));
        };
        compareLists(Part::Frame, m_frames, numberedPlaces(before.frameCount()),
                     numberedPlaces(after.frameCount()), compare);
    }

    // An earlier item with the later one's frame numbers, if it has only followed its frames.
    Tag renumbered(Tag tag, const Tag &later) const
    {
        if (m_frames.afterOf(tag.from) == later.from && m_frames.afterOf(tag.to) == later.to
            && tag.to - tag.from == later.to - later.from) {
            tag.from = later.from;
            tag.to = later.to;
        }
        return tag;
    }

    Slice renumbered(Slice slice, const Slice &later) const
    {
        QMap<int, SliceKey> keys;
        for (const auto [frame, key] : slice.keys.asKeyValueRange()) {
            if (frame >= m_frames.countBefore() || !m_frames.afterOf(frame))
                return slice;
            keys.insert(*m_frames.afterOf(frame), key);
        }
        if (keys.keys() == later.keys.keys())
            slice.keys = keys;
        return slice;
    }

    static Tileset renumbered(const Tileset &tileset, const Tileset &) { return tileset; }

    template<typename Item>
    void compareItems(Part part, const QList<Item> &before, const QList<Item> &after)
    {
        const auto withoutNames = [](const QList<Item> &items) {
            QStringList keys;
            for (const Item &item : items) {
                QString &key = keys.emplace_back();
                for (const SpriteFact &fact : factsOf(item)) {
                    if (fact.key != "name")
                        key += fact.value + '\n';
                }
            }
            return keys;
        };
        const QStringList oldLabels = labelsOf(before);
        const QStringList newLabels = labelsOf(after);
        ItemMatching matching(before.size(), after.size());
        matching.pairByKey(oldLabels, newLabels);
        matching.pairByKey(withoutNames(before), withoutNames(after));

        const auto compare = [&](const SpriteDifference &subject) {
            const Item &later = after[subject.after->index];
            compareFacts(subject, factsOf(renumbered(before[subject.before->index], later)),
                         factsOf(later));
        };
        compareLists(part, matching, namedPlaces(before, oldLabels), namedPlaces(after, newLabels),
                     compare);
    }

    void compareCels()
    {
        const auto placeIn = [](const SpriteVersion &version, int layer, int frame) {
            return Place{layer, version.sprite.layers[layer].name,
                         version.labels[layer] + ' ' + QString::number(frame), frame};
        };
        for (int layer = 0; layer < m_layers.countAfter(); ++layer) {
            const std::optional<int> oldLayer = m_layers.beforeOf(layer);
            for (int frame = 0; oldLayer && frame < m_frames.countAfter(); ++frame) {
                if (const std::optional<int> oldFrame = m_frames.beforeOf(frame))
                    compareCel(placeIn(m_before, *oldLayer, *oldFrame),
                               placeIn(m_after, layer, frame));
            }
        }
    }

    void compareCel(const Place &before, const Place &after)
    {
        const SpriteDifference subject{Part::Cel, before, after};
        const Cels &oldCels = m_before.sprite.layers[before.index].cels;
        const Cels &newCels = m_after.sprite.layers[after.index].cels;
        const Cel oldCel = oldCels.at(*before.frame);
        const Cel newCel = newCels.at(*after.frame);
        if (oldCel != newCel) {
            notePixels(subject, changedPixels(oldCel.content.pixels, newCel.content.pixels));
            compareFacts(subject, factsOf(oldCel), factsOf(newCel));
        }

        const int oldOriginal = oldCels.originalOf(*before.frame);
        const int newOriginal = newCels.originalOf(*after.frame);
        const QString oldLink = oldOriginal == before.frame ? "none" : QString::number(oldOriginal);
        const QString newLink = newOriginal == after.frame ? "none" : QString::number(newOriginal);
        if (m_frames.afterOf(oldOriginal) != newOriginal && oldLink != newLink)
            noteProperty(subject, "link", oldLink, newLink);
    }

    SpriteVersion m_before;
    SpriteVersion m_after;
    ItemMatching m_layers;
    ItemMatching m_frames;
    QList<SpriteDifference> m_found;
};

} // namespace

QList<SpriteDifference> differencesBetween(const Sprite &before, const Sprite &after)
{
    if (before == after)
        return {};
    QList<SpriteDifference> found = SpriteComparer(before, after).differences();
    // Facts leave out what nobody sees, such as the colour of a reference picture's holes.
    if (found.isEmpty())
        found.append({.part = SpriteDifference::Part::Sprite});
    return found;
}

QList<SpriteDifference> differencesBetween(const Loaded &before, const Loaded &after)
{
    QList<SpriteDifference> found = differencesBetween(before.sprite, after.sprite);
    const bool wereReadWhole = before.losses.isEmpty() && after.losses.isEmpty();
    if (found.isEmpty() && !wereReadWhole && before.digest != after.digest)
        found.append({.part = SpriteDifference::Part::File,
                      .property = "digest",
                      .oldValue = QString::fromLatin1(before.digest.toHex()),
                      .newValue = QString::fromLatin1(after.digest.toHex())});
    return found;
}

} // namespace octant
