#include "raster/brush.h"

#include "raster/shapes.h"

namespace octant {

Region Brush::footprint() const
{
    const Rect box = Rect::ofSize(size, size).translated({-(size / 2), -(size / 2)});
    return tip == Tip::Round ? filled(Ellipse{box}) : Region(box);
}

Region thickened(const Region &path, Brush brush, Rect clip)
{
    if (brush.size == 1)
        return path.clippedTo(clip);

    const Region footprint = brush.footprint();
    RegionBuilder builder(clip);
    for (const Span run : path.spans()) {
        for (const Span row : footprint.spans()) {
            const std::int64_t y = std::int64_t{run.y} + row.y;
            const std::int64_t left =
                std::max<std::int64_t>(std::int64_t{run.left} + row.left, clip.left);
            const std::int64_t right =
                std::min<std::int64_t>(std::int64_t{run.right} + row.right, clip.right);
            if (y >= clip.top && y <= clip.bottom && left <= right)
                builder.add(Span{int(y), int(left), int(right)});
        }
    }
    return builder.take();
}

} // namespace octant
