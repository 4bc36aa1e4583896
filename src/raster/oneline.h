#pragma once

#include "raster/tinyline.h"
#include "raster/walk.h"

/// Drawing one line, in the quickest way that needs no preparation.
namespace octant::detail {

/// The part of a clip in which any two points are near enough for a Walk. The clip must not be
/// empty, and must begin at x = 0.
class EasyBox
{
public:
    explicit EasyBox(Rect clip)
        : m_right(unsigned(std::min(clip.right, LongestWalk))), m_top(unsigned(clip.top)),
          m_rows(unsigned(std::min(clip.bottom - clip.top, LongestWalk)))
    {}

    bool contains(Point pixel) const
    {
        return unsigned(pixel.x) <= m_right && unsigned(pixel.y) - m_top <= m_rows;
    }
    bool contains(const ColouredLine &line) const
    {
        return contains(line.from) && contains(line.to);
    }

private:
    unsigned m_right;
    unsigned m_top;
    unsigned m_rows;
};

/// Any line, on a buffer that begins at \a corner. It is kept out of line, so that the loops that
/// seldom call it stay small.
template<typename Pixel>
[[gnu::noinline]] void drawClipped(Buffer<Pixel> buffer, const ColouredLine &line, Rect clip,
                                   Point corner = {})
{
    if (Rect::spanning(line.from, line.to).intersected(clip).isEmpty())
        return;
    const Line part = Line(line.from, line.to).clippedTo(clip);
    if (part.majorLength() <= LongestWalk) {
        Walk(buffer, {line.from - corner, line.to - corner, line.colour})
            .drawSteps(int(part.begin().index()), int(part.end().index()));
        return;
    }
    for (const Point pixel : part)
        buffer.store(buffer.offsetOf(pixel - corner), Pixel(line.colour));
}

/// A steep line in one column or two. It changes column halfway, and a middle pixel goes with its
/// lower half, so it is filled from both ends at once.
template<typename Pixel>
void drawUpright(Buffer<Pixel> buffer, Point from, Point to, Pixel colour)
{
    const int rows = std::abs(to.y - from.y) + 1;
    const int swap = (to.x - from.x) * int(to.y < from.y);
    std::ptrdiff_t upper = buffer.offsetOf({from.x + swap, std::min(from.y, to.y)});
    std::ptrdiff_t lower = buffer.offsetOf({to.x - swap, std::max(from.y, to.y)});
    buffer.store(lower - (rows - 1) / 2 * buffer.stride, colour);
    for (int left = rows / 2; left > 0; --left, upper += buffer.stride, lower -= buffer.stride) {
        buffer.store(upper, colour);
        buffer.store(lower, colour);
    }
}

/// A line that lies in an EasyBox, and is not tiny.
template<typename Pixel>
[[gnu::noinline]] void drawUnclipped(Buffer<Pixel> buffer, const ColouredLine &line)
{
    const auto [from, to, colour] = line;
    if (std::abs(to.x - from.x) <= 1)
        drawUpright(buffer, from, to, Pixel(colour));
    else if (from.y == to.y)
        buffer.fillRow({std::min(from.x, to.x), from.y}, std::abs(to.x - from.x) + 1,
                       Pixel(colour));
    else
        Walk(buffer, line).draw();
}

template<typename Pixel>
inline void drawOne(Buffer<Pixel> buffer, const ColouredLine &line, Rect clip)
{
    if (!EasyBox(clip).contains(line))
        drawClipped(buffer, line, clip);
    else if (const Point delta = line.to - line.from; isTiny(delta))
        drawTiny(buffer, line.from, delta, Pixel(line.colour));
    else
        drawUnclipped(buffer, line);
}

} // namespace octant::detail
