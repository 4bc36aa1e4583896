#pragma once

#include "raster/region.h"

namespace octant::detail {

/// The pixels of a convex shape that fills \a box and is symmetric left to right.
/// insetOf(y) is the number of pixels missing from each end of row y.
template<typename InsetOf>
Region fillByRows(Rect box, Rect clip, InsetOf insetOf)
{
    RegionBuilder builder(clip);
    const Rect visible = box.intersected(clip);
    for (std::int64_t y = visible.top; y <= visible.bottom && !visible.isEmpty(); ++y) {
        const std::int64_t inset = insetOf(y);
        builder.add(Span{int(y), int(box.left + inset), int(box.right - inset)});
    }
    return builder.take();
}

/// The pixels of a filled shape that have a side on its outside. fillIn(clip) gives the shape,
/// which is empty outside \a box.
template<typename FillIn>
Region edgeOf(Rect box, Rect clip, FillIn fillIn)
{
    // With one span a row, the inside of a row is where it overlaps both of its neighbours.
    const Region filled = fillIn(box.intersected(clip).isEmpty() ? Rect() : clip.grown(1));
    const std::span<const Span> rows = filled.spans();
    RegionBuilder builder(clip);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Span row = rows[i];
        if (i == 0 || i + 1 == rows.size() || row.length() <= 2) {
            builder.add(row);
            continue;
        }
        const int left = std::max({row.left + 1, rows[i - 1].left, rows[i + 1].left});
        const int right = std::min({row.right - 1, rows[i - 1].right, rows[i + 1].right});
        builder.add(Span{row.y, row.left, std::min(left - 1, row.right)});
        builder.add(Span{row.y, std::max(right + 1, row.left), row.right});
    }
    return builder.take();
}

} // namespace octant::detail
