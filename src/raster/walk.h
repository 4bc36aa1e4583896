#pragma once

#include "raster/buffer.h"
#include "raster/draw.h"
#include "raster/line.h"

#include <cstdlib>

namespace octant::detail {

/// With the slope rounded up, M steps add less than M / 2^32 too much, and a sum that is not whole
/// is at least 1 / 2M short of it. So a Walk's pixels are Bresenham's while 2M² < 2^32.
constexpr int LongestWalk = 46'340;

/// A line as a walk through memory from its low end, with no branch on a decision value. Each step
/// adds the major stride, and the whole part of a 32.32 fixed-point sum counts minor strides.
///
/// It is made and drawn in one expression, always inlined, so that its members stay in registers.
template<typename Pixel>
class Walk
{
public:
    [[gnu::always_inline]] Walk(Buffer<Pixel> buffer, const ColouredLine &line)
        : m_buffer(buffer), m_colour(Pixel(line.colour))
    {
        // Which octant comes next is a coin toss, so it is resolved with masks, not branches.
        const Point delta = line.to - line.from;
        m_steep = maskIf(std::abs(delta.y) > std::abs(delta.x));
        const int major = choose(m_steep, delta.y, delta.x);
        const int minor = choose(m_steep, delta.x, delta.y);
        const int reversed = maskIf(major < 0);
        const Point first = line.from + Point{delta.x & reversed, delta.y & reversed};

        m_minorSign = maskIf((major ^ minor) < 0) | 1;
        m_origin = buffer.offsetOf(first);
        m_majorStride = choose<std::ptrdiff_t>(m_steep, buffer.stride, PixelSize);
        m_minorStride = choose<std::ptrdiff_t>(m_steep, PixelSize, buffer.stride) * m_minorSign;
        m_steps = std::abs(major) + 1;
        m_slope = (std::int64_t{std::abs(minor)} << 32) / std::max(m_steps - 1, 1) + 1;
        m_firstRow = first.y;
    }

    [[gnu::always_inline]] void draw() const
    {
        constexpr int ShortestInQuarters = 64;
        drawSteps(m_steps < ShortestInQuarters ? 0 : drawFourQuarters(), m_steps);
    }

    /// Draws the part in the rows from \a top to \a bottom.
    [[gnu::always_inline]] void drawRows(int top, int bottom) const
    {
        const int rowSign = choose(m_steep, 1, m_minorSign);
        const int a = (top - m_firstRow) * rowSign;
        const int b = (bottom - m_firstRow) * rowSign;
        drawSteps(firstStepInRow(std::min(a, b)), firstStepInRow(std::max(a, b) + 1));
    }

    [[gnu::always_inline]] void drawSteps(int first, int past) const
    {
        std::ptrdiff_t along = m_origin + first * m_majorStride;
        std::int64_t sum = Half + first * m_slope;
        for (int left = past - first; left > 0; --left) {
            store(along, sum);
            along += m_majorStride;
            sum += m_slope;
        }
    }

private:
    static constexpr std::ptrdiff_t PixelSize = sizeof(Pixel);
    static constexpr std::int64_t One = std::int64_t{1} << 32;
    static constexpr std::int64_t Half = One / 2;

    static int maskIf(bool condition) { return -int(condition); }
    template<typename Integer>
    static Integer choose(Integer mask, Integer yes, Integer no)
    {
        return no ^ ((yes ^ no) & mask);
    }

    void store(std::ptrdiff_t along, std::int64_t sum) const
    {
        m_buffer.store(along + (sum >> 32) * m_minorStride, m_colour);
    }

    // Steps along four parts of the line side by side, so that their waits for memory overlap even
    // where neighbouring pixels compete for one set of the cache. Returns the steps drawn.
    [[gnu::always_inline]] int drawFourQuarters() const
    {
        const int quarter = m_steps / 4;
        const std::ptrdiff_t alongQuarter = quarter * m_majorStride;
        const std::int64_t sumQuarter = quarter * m_slope;
        std::ptrdiff_t along = m_origin;
        std::int64_t sum = Half;
        for (int left = quarter; left > 0; --left, along += m_majorStride, sum += m_slope) {
            store(along, sum);
            store(along + alongQuarter, sum + sumQuarter);
            store(along + 2 * alongQuarter, sum + 2 * sumQuarter);
            store(along + 3 * alongQuarter, sum + 3 * sumQuarter);
        }
        return 4 * quarter;
    }

    int firstStepInRow(int rowsFromStart) const
    {
        const auto rowSlope = choose<std::int64_t>(m_steep, One, m_slope);
        return int(std::clamp<std::int64_t>((rowsFromStart * One - Half + rowSlope - 1) / rowSlope,
                                            0, m_steps));
    }

    Buffer<Pixel> m_buffer;
    std::ptrdiff_t m_origin;
    std::ptrdiff_t m_majorStride;
    std::ptrdiff_t m_minorStride;
    std::int64_t m_slope;
    int m_steps;
    int m_firstRow;
    int m_steep; // a mask
    int m_minorSign;
    Pixel m_colour;
};

} // namespace octant::detail
