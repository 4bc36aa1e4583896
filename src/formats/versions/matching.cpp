#include "formats/versions/matching.h"

#include "document/compositor.h"
#include "formats/versions/facts.h"

#include <QSet>

namespace octant {
namespace {

QStringList drawnCels(const SpriteVersion &version, int layer)
{
    static const QString empty = pixelsText({});
    QStringList texts;
    for (int inner = layer; inner < version.sprite.endOf(layer); ++inner)
        texts += version.cels[inner];
    texts.removeAll(empty);
    texts.removeDuplicates();
    return texts;
}

// What tells that two layers are one, from the surest sign to the weakest.
enum class LayerSign { Uuid, NameAndCels, Label, Name, Cels, FirstCel };

QString signOf(const SpriteVersion &version, int index, LayerSign sign)
{
    const Layer &layer = version.sprite.layers[index];
    const QString kind = layer.isGroup() ? "group " : "layer ";
    const auto ofCels = [&](const QStringList &texts) {
        return texts.isEmpty() ? QString() : kind + texts.join(';');
    };
    switch (sign) {
    case LayerSign::Uuid:
        return layer.uuid.count('\0') == layer.uuid.size() ? QString() : bytesText(layer.uuid);
    case LayerSign::NameAndCels:
        return quotedText(layer.name) + kind + drawnCels(version, index).join(';');
    case LayerSign::Label: return kind + version.labels[index];
    case LayerSign::Name: return kind + layer.name;
    case LayerSign::Cels: return ofCels(drawnCels(version, index));
    case LayerSign::FirstCel: return ofCels(drawnCels(version, index).mid(0, 1));
    }
    return {};
}

QStringList signsOf(const SpriteVersion &version, LayerSign sign)
{
    QStringList signs;
    for (int layer = 0; layer < version.sprite.layerCount(); ++layer)
        signs.append(signOf(version, layer, sign));
    return signs;
}

// Whether at most half of the first cel was drawn anew.
bool layersResemble(const Layer &before, const Layer &after)
{
    const auto firstPixels = [](const Layer &layer) {
        const QList<int> frames = layer.cels.distinct();
        return frames.isEmpty() ? Bitmap() : layer.cels.content(frames.front()).pixels;
    };
    const Bitmap pixels = firstPixels(before);
    return before.kind == after.kind
           && changedPixels(pixels, firstPixels(after)).area() * 2
                  <= changedPixels(pixels, {}).area();
}

// Enough of a frame to tell quickly how like another it is.
struct FrameSketch
{
    static constexpr int Bands = 8;

    size_t cels = 0;                      // a hash of those on matched layers
    std::array<size_t, Bands> bands = {}; // hashes of the picture, from the top down
    int duration = 0;
};

QList<FrameSketch> sketchesOf(const SpriteVersion &version, const QList<int> &layers)
{
    QList<FrameSketch> sketches;
    for (int frame = 0; frame < version.sprite.frameCount(); ++frame) {
        FrameSketch sketch{.duration = version.sprite.durations[frame]};
        for (const int layer : layers)
            sketch.cels = qHashMulti(0, sketch.cels, version.cels[layer][frame]);
        const QImage picture = flatten(version.sprite, frame);
        for (int y = 0; y < picture.height(); ++y) {
            size_t &band = sketch.bands[y * FrameSketch::Bands / picture.height()];
            band = qHashMulti(0, band, qHashBits(picture.constScanLine(y), picture.bytesPerLine()));
        }
        sketches.append(sketch);
    }
    return sketches;
}

// Any one change costs less than to remove a frame and add another. Two redrawn frames cost more,
// so frames that changed places are seen to have moved.
constexpr int CostOfDuration = 1;
constexpr int CostOfBand = 2;
constexpr int CostOfCels = 16;
constexpr int CostOfGap = 17;

int costOfPairing(const FrameSketch &before, const FrameSketch &after)
{
    int cost = before.cels == after.cels ? 0 : CostOfCels;
    if (before.duration != after.duration)
        cost += CostOfDuration;
    for (int band = 0; band < FrameSketch::Bands; ++band) {
        if (before.bands[band] != after.bands[band])
            cost += CostOfBand;
    }
    return cost;
}

// The cheapest alignment, by Wagner and Fischer's edit distance. Both begin at frame \a first.
void alignFrames(std::span<const FrameSketch> before, std::span<const FrameSketch> after, int first,
                 ItemMatching &frames)
{
    enum class Step : quint8 { Pair, Remove, Add };
    const int rows = int(before.size());
    const int columns = int(after.size());
    std::vector<Step> steps(before.size() * after.size());
    // The costs of aligning what is left from each column on, in this row and in the next.
    std::vector<int> costs(columns + 1);
    for (int column = 0; column <= columns; ++column)
        costs[column] = (columns - column) * CostOfGap;
    std::vector<int> nextCosts = costs;
    for (int row = rows - 1; row >= 0; --row) {
        std::swap(costs, nextCosts);
        costs[columns] = (rows - row) * CostOfGap;
        for (int column = columns - 1; column >= 0; --column) {
            const int paired = nextCosts[column + 1] + costOfPairing(before[row], after[column]);
            const int removed = nextCosts[column] + CostOfGap;
            const int added = costs[column + 1] + CostOfGap;
            costs[column] = std::min({paired, removed, added});
            if (costs[column] != paired)
                steps[row * columns + column] = removed <= added ? Step::Remove : Step::Add;
        }
    }
    for (int row = 0, column = 0; row < rows && column < columns;) {
        const Step step = steps[row * columns + column];
        if (step == Step::Pair)
            frames.pair(first + row, first + column);
        if (step != Step::Add)
            ++row;
        if (step != Step::Remove)
            ++column;
    }
}

QStringList keysOfSketches(const QList<FrameSketch> &sketches)
{
    QStringList keys;
    for (const FrameSketch &sketch : sketches) {
        const size_t hash = qHashRange(sketch.bands.begin(), sketch.bands.end(), sketch.cels);
        keys.append(QString::number(hash));
    }
    return keys;
}

} // namespace

void ItemMatching::pair(int before, int after)
{
    m_after[before] = after;
    m_before[after] = before;
}

void ItemMatching::pairByKey(const QStringList &keysBefore, const QStringList &keysAfter)
{
    QHash<QString, QList<int>> waiting;
    for (int before = 0; before < countBefore(); ++before) {
        if (!afterOf(before) && !keysBefore[before].isEmpty())
            waiting[keysBefore[before]].append(before);
    }
    for (int after = 0; after < countAfter(); ++after) {
        QList<int> &candidates = waiting[keysAfter[after]];
        if (!beforeOf(after) && !candidates.isEmpty())
            pair(candidates.takeFirst(), after);
    }
}

QSet<int> ItemMatching::moved() const
{
    // What stayed is a longest run whose earlier places rise.
    QSet<int> others;
    QList<int> lastOfRun; // by the run's length, less one
    QList<std::optional<int>> previous(countAfter());
    for (int after = 0; after < countAfter(); ++after) {
        if (!beforeOf(after))
            continue;
        others.insert(after);
        const auto place = std::ranges::lower_bound(lastOfRun, *beforeOf(after), {},
                                                    [&](int item) { return *beforeOf(item); });
        if (place != lastOfRun.begin())
            previous[after] = *std::prev(place);
        if (place == lastOfRun.end())
            lastOfRun.append(after);
        else
            *place = after;
    }
    if (lastOfRun.isEmpty())
        return {};
    for (std::optional item = lastOfRun.back(); item; item = previous[*item])
        others.remove(*item);
    return others;
}

SpriteVersion::SpriteVersion(const Sprite &from) : sprite(from), labels(layerLabels(from))
{
    for (const Layer &layer : from.layers)
        cels.append(celTexts(layer));
}

ItemMatching matchLayers(const SpriteVersion &before, const SpriteVersion &after)
{
    ItemMatching layers(before.sprite.layerCount(), after.sprite.layerCount());
    using enum LayerSign;
    for (const LayerSign sign : {Uuid, NameAndCels, Label, Name, Cels, FirstCel})
        layers.pairByKey(signsOf(before, sign), signsOf(after, sign));

    // One that was renamed and also drawn on is known by its place, above the same neighbour.
    const bool areFlat = layers.countBefore() == 1 && layers.countAfter() == 1;
    int expected = 0;
    for (int layer = 0; layer < layers.countAfter(); ++layer) {
        const bool areFree =
            !layers.beforeOf(layer) && expected < layers.countBefore() && !layers.afterOf(expected);
        if (areFree
            && (areFlat
                || layersResemble(before.sprite.layers[expected], after.sprite.layers[layer])))
            layers.pair(expected, layer);
        if (const std::optional<int> earlier = layers.beforeOf(layer))
            expected = *earlier + 1;
    }
    return layers;
}

ItemMatching matchFrames(const SpriteVersion &before, const SpriteVersion &after,
                         const ItemMatching &layers)
{
    QList<int> layersBefore;
    QList<int> layersAfter;
    for (int layer = 0; layer < layers.countAfter(); ++layer) {
        if (const std::optional<int> earlier = layers.beforeOf(layer)) {
            layersBefore.append(*earlier);
            layersAfter.append(layer);
        }
    }
    const QList<FrameSketch> sketchesBefore = sketchesOf(before, layersBefore);
    const QList<FrameSketch> sketchesAfter = sketchesOf(after, layersAfter);

    // Aligning takes the product of the lengths, so the frames at both ends that are equal go
    // first.
    ItemMatching frames(sketchesBefore.size(), sketchesAfter.size());
    int first = 0;
    int endBefore = frames.countBefore();
    int endAfter = frames.countAfter();
    const auto areEqual = [&](int earlier, int later) {
        return first < std::min(endBefore, endAfter)
               && costOfPairing(sketchesBefore[earlier], sketchesAfter[later]) == 0;
    };
    for (; areEqual(first, first); ++first)
        frames.pair(first, first);
    for (; areEqual(endBefore - 1, endAfter - 1); --endBefore, --endAfter)
        frames.pair(endBefore - 1, endAfter - 1);
    alignFrames(std::span(sketchesBefore).first(endBefore).subspan(first),
                std::span(sketchesAfter).first(endAfter).subspan(first), first, frames);

    frames.pairByKey(keysOfSketches(sketchesBefore), keysOfSketches(sketchesAfter));
    return frames;
}

} // namespace octant
