#pragma once

#include "document/floating.h"
#include "document/sprite.h"
#include "document/symmetry.h"
#include "document/transform.h"
#include "support/result.h"

namespace octant {

/// All that undo restores: the sprite, and the place in it where the user works.
struct State
{
    Sprite sprite;
    int layer = 0;
    int frame = 0;
    /// From the current frame to the other end of the chosen ones. It may be negative.
    int rangeOffset = 0;
    Region selection = {}; ///< empty if everything may be drawn on
    std::optional<Floating> floating = {};
    std::optional<Point> anchor = {}; ///< where the last freehand stroke ended
    /// Here so that it follows the canvas. Changing it is no undo step.
    Symmetry symmetry = {};
    int slice = -1; ///< the index of the chosen slice, if there is such a one
    /// The DrawnShape::number of each shape that is chosen, on a shape layer.
    QList<int> shapes = {};
    /// The layers that are chosen besides the current one.
    QList<int> otherLayers = {};
    /// While one layer is shown alone, the layers that were hidden before.
    std::optional<QList<int>> hiddenBeforeSolo = {};

    /// The chosen layers, from the bottom up. The current one is among them.
    QList<int> layers() const;
    /// The same with all that the groups among them hold, and without the groups themselves.
    QList<int> celLayers() const;
    /// Whether more than one cel is chosen.
    bool hasRange() const
    {
        return frames().count() > 1 || layers().size() > 1 || currentLayer().isGroup();
    }

    /// The chosen frames, which the frame commands act on. The current one is at one end.
    FrameRange frames() const
    {
        const int other = std::clamp(frame + rangeOffset, 0, sprite.frameCount() - 1);
        return {std::min(frame, other), std::max(frame, other)};
    }

    const Layer &currentLayer() const { return sprite.layers[layer]; }
    Layer &currentLayer() { return sprite.layers[layer]; }
    /// The tileset of the current layer, or null if that is no tilemap.
    const Tileset *tileset() const;
    /// Null if none is chosen.
    const Slice *chosenSlice() const;
    const Bitmap &pixels() const { return sprite.pixels(layer, frame); }
    void setPixels(const Bitmap &pixels) { sprite.setPixels(layer, frame, pixels); }

    void select(const Region &region)
    {
        selection = region;
        floating.reset();
    }

    /// The part of \a region that the selection lets a tool change.
    Region masked(const Region &region) const
    {
        return selection.isEmpty() ? region : region.intersected(selection);
    }

    /// Says why not, if the current layer cannot be drawn on.
    Status checkEditable() const;
    /// The same for moving whole cels, which a reference layer allows too.
    Status checkCelsMovable() const;
    /// What both of those need: a layer that is no group, and neither hidden nor locked.
    Status checkUnlocked() const;

    /// Sprite::isSound(), and whether the current cel is one of the sprite's.
    bool isSound() const;
    void visitMemory(const MemoryVisit &visit) const;
};

} // namespace octant
