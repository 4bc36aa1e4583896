#include "formats/shots.h"

#include "document/pixelops.h"
#include "formats/sheet/cutting.h"

namespace octant {

Rect trimmedCanvas(const Sprite &sprite, Trim trim)
{
    QRect used = trim == Trim::None ? QRect() : usedBox(sprite, true);
    if (trim == Trim::FramesByGrid)
        used = grownToGrid(used, sprite.grid);
    return used.isEmpty() ? sprite.bounds() : fromQt(used).intersected(sprite.bounds());
}

QList<Shot> gridShots(const Sprite &sprite, Shot shot)
{
    QList<Shot> shots;
    for (const QRect &cell : cellsIn(toQt(shot.box), sprite.grid))
        shots.append({shot.frame, fromQt(cell)});
    return shots;
}

bool showsNothing(const Sprite &sprite, Shot shot)
{
    for (int index = 0; index < sprite.layerCount(); ++index) {
        const Layer &layer = sprite.layers[index];
        const bool shows = sprite.isShown(index) && layer.kind != LayerKind::Reference
                           && layer.opacity > 0 && layer.cels.opacity(shot.frame) > 0;
        if (shows && !sprite.pixels(index, shot.frame).boundsWithin(shot.box).isEmpty())
            return false;
    }
    return true;
}

void keepShots(Sprite &sprite, const QList<Shot> &shots)
{
    const Sprite whole = sprite;
    sprite.tags.clear();
    sprite.slices.clear();
    sprite.tilesets.clear();
    sprite.durations.clear();
    sprite.size = {1, 1};
    for (const auto &[frame, box] : shots) {
        sprite.durations.append(whole.durations[frame]);
        sprite.size = sprite.size.expandedTo(toQt(box).size());
    }
    for (Layer &layer : sprite.layers) {
        const Cels cels = std::exchange(layer.cels, {});
        layer.visible = layer.visible && layer.kind != LayerKind::Reference;
        if (!layer.isGroup())
            layer.kind = LayerKind::Pixels;
        for (const auto &[frame, box] : shots) {
            Cel cel = cels.at(frame);
            cel.content = cel.content.asPixels();
            cel.content.pixels = cutOut(cel.content.pixels, Region(box)).translated(-box.topLeft());
            layer.cels.append(cel);
        }
    }
}

} // namespace octant
