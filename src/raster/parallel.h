#pragma once

#include "raster/line.h"

#include <vector>

namespace octant {

/// A line cut along its major axis into one part for each worker, ⌈M / workers⌉ steps wide.
/// Each part finds its first pixel and decision value by itself. Spare workers get empty parts.
std::vector<Line> partition(const Line &line, int workers);

/// The line's pixels in order, each part of partition() stepped on a thread of its own.
std::vector<Point> pixelsByPartition(const Line &line, int workers);

/// The same pixels, found by threads that test every pixel of the bounding box for its distance
/// from the line. Time is proportional to the area of that box.
std::vector<Point> pixelsByDistance(const Line &line, int workers);

} // namespace octant
