#pragma once

#include "raster/buffer.h"

/// Lines of up to four pixels, of which maps and dense curves are made. Drawing one takes four
/// stores, some perhaps to the same pixel, and no division, loop or branch.
namespace octant::detail {

constexpr int TinyReach = 3;
constexpr int TinyDeltas = 2 * TinyReach + 1; ///< on each axis

constexpr bool isTiny(Point delta)
{
    return std::max(unsigned(delta.x + TinyReach), unsigned(delta.y + TinyReach)) < TinyDeltas;
}

/// The pixel \a step steps from the low end of the line from (0, 0) to \a delta, or its last.
constexpr Point tinyPixel(Point delta, int step)
{
    const auto magnitude = [](int value) { return value < 0 ? -value : value; };
    const bool steep = magnitude(delta.y) > magnitude(delta.x);
    const bool reversed = (steep ? delta.y : delta.x) < 0;
    const Point way = reversed ? -delta : delta;
    const int major = std::max(steep ? way.y : way.x, 1);
    const auto moved = [&](int whole) {
        const int nearest = (2 * std::min(step, major) * magnitude(whole) + major) / (2 * major);
        return whole < 0 ? -nearest : nearest;
    };
    return (reversed ? delta : Point()) + Point{moved(way.x), moved(way.y)};
}

/// The two pixels between the ends of each tiny line, counted from its start.
inline constexpr auto TinyMiddles = [] {
    std::array<std::array<std::array<Point, 2>, TinyDeltas + 1>, TinyDeltas> table{};
    for (int y = -TinyReach; y <= TinyReach; ++y) {
        for (int x = -TinyReach; x <= TinyReach; ++x)
            table[y + TinyReach][x + TinyReach] = {tinyPixel({x, y}, 1), tinyPixel({x, y}, 2)};
    }
    return table;
}();

template<typename Pixel>
inline void drawTiny(Buffer<Pixel> buffer, Point from, Point delta, Pixel colour)
{
    const auto &[second, third] = TinyMiddles[delta.y + TinyReach][delta.x + TinyReach];
    const std::ptrdiff_t start = buffer.offsetOf(from);
    buffer.store(start, colour);
    buffer.store(start + buffer.offsetOf(second), colour);
    buffer.store(start + buffer.offsetOf(third), colour);
    buffer.store(start + buffer.offsetOf(delta), colour);
}

} // namespace octant::detail
