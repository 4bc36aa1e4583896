#include "document/compositor.h"

#include "document/blend.h"

namespace octant {

void composite(const Sprite &sprite, int frame, const Region &region, QImage &picture)
{
    for (const Span span : region.spans()) {
        const auto row = writableRowOf(picture, span.y);
        std::ranges::fill(row.subspan(span.left, span.length()), 0);
        for (const Layer &layer : sprite.layers) {
            if (!layer.visible)
                continue;
            layer.cels[frame].pixels.read(span, [&](int x, std::span<const QRgb> pixels) {
                blend(row.subspan(x), pixels, layer.opacity);
            });
        }
    }
}

QImage flatten(const Sprite &sprite, int frame)
{
    QImage picture = blankImage(sprite.size);
    composite(sprite, frame, Region(sprite.bounds()), picture);
    return picture;
}

Region visibleChanges(const Sprite &before, int frameBefore, const Sprite &after, int frameAfter)
{
    if (before.size != after.size || before.layerCount() != after.layerCount())
        return Region(after.bounds());
    Region changes;
    for (int i = 0; i < after.layerCount(); ++i) {
        const Layer &was = before.layers[i];
        const Layer &now = after.layers[i];
        if (was.visible != now.visible || was.opacity != now.opacity)
            return Region(after.bounds());
        changes =
            changes.united(now.cels[frameAfter].pixels.changesFrom(was.cels[frameBefore].pixels));
    }
    return changes.clippedTo(after.bounds());
}

} // namespace octant
