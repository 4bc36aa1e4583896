#pragma once

#include "raster/draw.h"
#include "raster/line.h"

#include <cstdlib>
#include <cstring>

namespace octant::detail {

inline std::ptrdiff_t byteOffset(const Surface &surface, Point pixel)
{
    return pixel.y * surface.stride + pixel.x * std::ptrdiff_t{sizeof(std::uint32_t)};
}

inline void store(void *pixels, std::ptrdiff_t offset, std::uint32_t colour)
{
    std::memcpy(static_cast<std::byte *>(pixels) + offset, &colour, sizeof colour);
}

/// A line as a walk through memory, with no branch on a decision value. Each step adds the major
/// stride, and the whole part of a 32.32 fixed-point sum counts minor strides.
class Walk
{
public:
    /// With the slope rounded up, M steps add less than M / 2^32 too much, and a sum that is not
    /// whole is at least 1 / 2M short of it. So the pixels are Bresenham's while 2M² < 2^32.
    static constexpr int Longest = 46'340;

    static bool canDraw(const ColouredLine &line)
    {
        return std::abs(std::int64_t{line.to.x} - line.from.x) <= Longest
               && std::abs(std::int64_t{line.to.y} - line.from.y) <= Longest;
    }

    Walk() = default;

    /// The whole line, stepped from its low end.
    Walk(const Surface &surface, const ColouredLine &line) : m_colour(line.colour)
    {
        // Which octant comes next is a coin toss, so it is resolved with masks, not branches.
        const Point delta = line.to - line.from;
        const int steep = maskIf(std::abs(delta.y) > std::abs(delta.x));
        const int major = choose(steep, delta.y, delta.x);
        const int minor = choose(steep, delta.x, delta.y);
        const int reversed = maskIf(major < 0);
        const Point first = line.from + Point{delta.x & reversed, delta.y & reversed};
        const int minorSign = maskIf((major ^ minor) < 0) | 1;

        m_origin = byteOffset(surface, first);
        m_majorStride = byteOffset(surface, {1 & ~steep, 1 & steep});
        m_minorStride = byteOffset(surface, {minorSign & steep, minorSign & ~steep});
        m_first = 0;
        m_past = std::abs(major) + 1;
        m_slope = (std::int64_t{std::abs(minor)} << 32) / std::max(m_past - 1, 1) + 1;
        m_rowSlope = choose<std::int64_t>(steep, One, m_slope);
        m_firstRow = first.y;
        m_rowSign = choose(steep, 1, minorSign);
    }

    /// Keeps only the part of \a line, which is this walk's, that is inside \a clip.
    void clipTo(const ColouredLine &line, Rect clip)
    {
        if (clip.contains(line.from) && clip.contains(line.to))
            return;
        const Line part = Line(line.from, line.to).clippedTo(clip);
        m_first = int(part.begin().index());
        m_past = int(part.end().index());
    }

    void draw(void *pixels) const { drawSteps(pixels, m_origin, m_first, m_past); }

    /// Draws the part in the rows from \a top to \a bottom, which \a band holds from its start.
    void drawRows(const Surface &band, int top, int bottom) const
    {
        const int a = (top - m_firstRow) * m_rowSign;
        const int b = (bottom - m_firstRow) * m_rowSign;
        drawSteps(band.pixels, m_origin - top * band.stride, firstStepInRow(std::min(a, b)),
                  firstStepInRow(std::max(a, b) + 1));
    }

private:
    static constexpr std::int64_t One = std::int64_t{1} << 32;
    static constexpr std::int64_t Half = One / 2;

    static int maskIf(bool condition) { return -int(condition); }
    template<typename Integer>
    static Integer choose(Integer mask, Integer yes, Integer no)
    {
        return no ^ ((yes ^ no) & mask);
    }

    int firstStepInRow(int rowsFromStart) const
    {
        return int(std::clamp<std::int64_t>(
            (rowsFromStart * One - Half + m_rowSlope - 1) / m_rowSlope, m_first, m_past));
    }

    void drawSteps(void *pixels, std::ptrdiff_t origin, int first, int past) const
    {
        // Copies, because a store through bytes might, for all the compiler knows, change a member.
        const std::ptrdiff_t majorStride = m_majorStride;
        const std::ptrdiff_t minorStride = m_minorStride;
        const std::int64_t slope = m_slope;
        const std::uint32_t colour = m_colour;

        std::ptrdiff_t along = origin + first * majorStride;
        std::int64_t sum = Half + first * slope;
        for (int left = past - first; left > 0; --left, along += majorStride, sum += slope)
            store(pixels, along + (sum >> 32) * minorStride, colour);
    }

    std::ptrdiff_t m_origin;
    std::ptrdiff_t m_majorStride;
    std::ptrdiff_t m_minorStride;
    std::int64_t m_slope;
    std::int64_t m_rowSlope;
    int m_first;
    int m_past;
    int m_firstRow;
    int m_rowSign;
    std::uint32_t m_colour;
};

} // namespace octant::detail
