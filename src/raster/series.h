#pragma once

#include "raster/oneline.h"

/// A dense chart is joined lines of one colour that go up and down in each column before they move
/// on to the next. What they cover in a column is one stretch, which is filled once.
namespace octant::detail {

/// Whether \a line goes on from \a end in \a colour, and at most to the next column.
inline bool continuesSeries(const ColouredLine &line, Point end, std::uint32_t colour)
{
    return line.from == end && line.colour == colour
           && unsigned(line.to.x) - unsigned(end.x) + 1 <= 2;
}

/// A guess from the first few lines. A wrong one costs only time.
template<typename Lines>
bool beginsSeries(const Lines &lines)
{
    constexpr std::size_t Sample = 8;
    if (lines.size() <= Sample)
        return false;
    std::int64_t rows = 0;
    for (std::size_t index = 1; index <= Sample; ++index) {
        const ColouredLine line = lines[index];
        if (!continuesSeries(line, lines[index - 1].to, lines[0].colour))
            return false;
        rows += std::abs(std::int64_t{line.to.y} - line.from.y);
    }
    return rows > std::int64_t{Sample};
}

/// Draws the series with which \a lines begin, and returns how many lines it has.
template<typename Pixel, typename Lines>
std::size_t drawSeries(Buffer<Pixel> buffer, const Lines lines, const EasyBox easy)
{
    const std::uint32_t colour = lines[0].colour;
    Point end = lines[0].from;
    if (!easy.contains(end))
        return 0;
    int top = end.y;
    int bottom = end.y;
    const auto reach = [&](int y) {
        top = std::min(top, y);
        bottom = std::max(bottom, y);
    };
    const auto fill = [&] { buffer.fillColumn({end.x, top}, bottom - top + 1, Pixel(colour)); };

    std::size_t count = 0;
    for (; count < lines.size(); ++count) {
        const ColouredLine line = lines[count];
        if (!continuesSeries(line, end, colour) || !easy.contains(line.to))
            break;
        if (line.to.x != end.x) {
            // The line changes column halfway, and a middle pixel goes with its lower half.
            const int lowerHalf = end.y + floorDiv(line.to.y - end.y + 1, 2);
            reach(line.to.y > end.y ? lowerHalf - 1 : lowerHalf);
            fill();
            top = bottom = line.to.y < end.y ? lowerHalf - 1 : lowerHalf;
        }
        end = line.to;
        reach(end.y);
    }
    if (count > 0)
        fill();
    return count;
}

} // namespace octant::detail
