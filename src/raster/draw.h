#pragma once

#include "raster/geometry.h"

#include <cstddef>
#include <cstdint>
#include <span>

namespace octant {

/// A buffer of 32-bit pixels that belongs to the caller.
struct Surface
{
    void *pixels = nullptr; ///< the pixel (0, 0)
    int width = 0;
    int height = 0;
    std::ptrdiff_t stride = 0; ///< bytes from one row to the next: any number, negative too
};

struct ColouredLine
{
    Point from;
    Point to;
    std::uint32_t colour = 0;
};

/// Stores the colour in exactly the pixels of Line{from, to} that lie on the surface.
void drawLine(const Surface &surface, const ColouredLine &line);

/// The same result as drawLine() on each in turn, sooner. With more than one thread, each takes
/// a band of rows; a surface too small to share is drawn by fewer. Pixels that no line touches may
/// be rewritten with their own values, so nothing else may use the surface meanwhile.
void drawLines(const Surface &surface, std::span<const ColouredLine> lines, int threads = 1);

} // namespace octant
