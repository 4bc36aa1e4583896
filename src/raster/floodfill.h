#pragma once

#include "raster/region.h"

#include <functional>

namespace octant {

/// The open pixels that can be reached from \a seed through their sides, inside \a bounds.
/// openIn(y) gives the open pixels of a row, and is asked at most once for each row reached.
/// It works on whole spans, with no recursion.
Region floodFillRows(Point seed, Rect bounds, const std::function<Region(int y)> &openIn);

/// The same, for a test of single pixels.
template<std::predicate<Point> IsOpen>
Region floodFill(Point seed, Rect bounds, IsOpen isOpen)
{
    return floodFillRows(seed, bounds, [&](int y) {
        RegionBuilder row;
        for (std::int64_t x = bounds.left; x <= bounds.right; ++x) {
            if (isOpen(Point{int(x), y}))
                row.add(Point{int(x), y});
        }
        return row.take();
    });
}

} // namespace octant
