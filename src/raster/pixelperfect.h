#pragma once

#include "raster/geometry.h"

#include <optional>
#include <span>
#include <vector>

namespace octant {

/// Removes the L corners from a path of neighbouring pixels while it is being drawn.
/// The newest pixel is held back, because the one after it may show it to be a corner.
class PixelPerfectFilter
{
public:
    /// Takes the path's next pixel, and returns an earlier one if that is now sure to stay.
    std::optional<Point> add(Point pixel);

    /// The pixel that is held back. At the end of the path it stays.
    std::optional<Point> pending() const { return m_pending; }

private:
    std::optional<Point> m_settled;
    std::optional<Point> m_pending;
};

/// A whole path, filtered. Its ends stay, and it stays connected.
std::vector<Point> pixelPerfect(std::span<const Point> path);

} // namespace octant
