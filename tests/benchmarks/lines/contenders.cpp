#include "lines/contenders.h"

#include "raster/line.h"

#include <cstdlib>

namespace octant {
namespace {

// The loops below have no clipping, as in a textbook, so they only run on lines that fit.
void plainBresenham(Square &square, Lines lines)
{
    for (const auto &[from, to, colour] : lines) {
        int major = std::abs(to.x - from.x);
        int minor = std::abs(to.y - from.y);
        int majorStep = to.x < from.x ? -1 : 1;
        int minorStep = to.y < from.y ? -square.side : square.side;
        if (minor > major) {
            std::swap(major, minor);
            std::swap(majorStep, minorStep);
        }
        int at = from.y * square.side + from.x;
        for (int k = 0, p = 2 * minor - major; k <= major; ++k, at += majorStep, p += 2 * minor) {
            square.pixels[at] = colour;
            if (p >= 0) {
                at += minorStep;
                p -= 2 * major;
            }
        }
    }
}

void floatDda(Square &square, Lines lines)
{
    for (const auto &[from, to, colour] : lines) {
        const int steps = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
        const float xStep = float(to.x - from.x) / float(std::max(steps, 1));
        const float yStep = float(to.y - from.y) / float(std::max(steps, 1));
        float x = float(from.x) + 0.5F;
        float y = float(from.y) + 0.5F;
        for (int k = 0; k <= steps; ++k, x += xStep, y += yStep)
            square.pixels[std::min(int(y), square.side - 1) * square.side
                          + std::min(int(x), square.side - 1)] = colour;
    }
}

Contender own(const std::string &name, void (*draw)(Square &, Lines))
{
    return {name, false, [draw](Square &square, Lines lines) {
                return [draw, &square, lines] { draw(square, lines); };
            }};
}

} // namespace

void drawReference(Square &square, Lines lines)
{
    for (const ColouredLine &line : lines) {
        for (const Point pixel :
             Line(line.from, line.to).clippedTo(Rect::ofSize(square.side, square.side)))
            square.pixels[pixel.y * square.side + pixel.x] = line.colour;
    }
}

std::vector<Contender> ownContenders()
{
    return {
        own("Octant", [](Square &square, Lines lines) { drawLines(square.surface(), lines); }),
        own("Octant, 2 threads",
            [](Square &square, Lines lines) { drawLines(square.surface(), lines, 2); }),
        own("Octant, one by one",
            [](Square &square, Lines lines) {
                for (const ColouredLine &line : lines)
                    drawLine(square.surface(), line);
            }),
        own("plain Bresenham", plainBresenham),
        own("float DDA", floatDda),
    };
}

} // namespace octant
