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

/// The same with 8-bit pixels, such as a palette's indices or a mask.
struct Surface8
{
    void *pixels = nullptr;
    int width = 0;
    int height = 0;
    std::ptrdiff_t stride = 0;
};

struct ColouredLine
{
    Point from;
    Point to;
    std::uint32_t colour = 0; ///< a Surface8 takes its lowest byte
};

/// Stores the colour in exactly the pixels of Line{from, to} that lie on the surface.
void drawLine(const Surface &surface, const ColouredLine &line);
void drawLine8(const Surface8 &surface, const ColouredLine &line);

/// The same result as drawLine() on each in turn, sooner. With more than one thread, each takes
/// a band of rows; short lines and small surfaces are drawn by fewer. Pixels that no line touches
/// may be rewritten with their own values, so nothing else may use the surface meanwhile.
void drawLines(const Surface &surface, std::span<const ColouredLine> lines, int threads = 1);
void drawLines8(const Surface8 &surface, std::span<const ColouredLine> lines, int threads = 1);

/// The same result as drawLine() from each point to the next. A single point is drawn as a pixel.
void drawPolyline(const Surface &surface, std::span<const Point> points, std::uint32_t colour);
void drawPolyline8(const Surface8 &surface, std::span<const Point> points, std::uint8_t colour);

} // namespace octant
