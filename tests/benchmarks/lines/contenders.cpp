#include "lines/contenders.h"

#include "raster/line.h"

#include <cstdlib>

namespace octant {
namespace {

// The loops below have no clipping, as in a textbook, so they only run on lines that fit.
void plainBresenham(Picture &picture, Lines lines)
{
    std::uint32_t *const pixels = picture.pixels.data();
    const int width = picture.width;
    for (const auto [from, to, colour] : lines) {
        int major = std::abs(to.x - from.x);
        int minor = std::abs(to.y - from.y);
        int majorStep = to.x < from.x ? -1 : 1;
        int minorStep = to.y < from.y ? -width : width;
        if (minor > major) {
            std::swap(major, minor);
            std::swap(majorStep, minorStep);
        }
        int at = from.y * width + from.x;
        for (int k = 0, p = 2 * minor - major; k <= major; ++k, at += majorStep, p += 2 * minor) {
            pixels[at] = colour;
            if (p >= 0) {
                at += minorStep;
                p -= 2 * major;
            }
        }
    }
}

void floatDda(Picture &picture, Lines lines)
{
    std::uint32_t *const pixels = picture.pixels.data();
    const int width = picture.width;
    const int height = picture.height;
    for (const auto [from, to, colour] : lines) {
        const int steps = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
        const float xStep = float(to.x - from.x) / float(std::max(steps, 1));
        const float yStep = float(to.y - from.y) / float(std::max(steps, 1));
        float x = float(from.x) + 0.5F;
        float y = float(from.y) + 0.5F;
        for (int k = 0; k <= steps; ++k, x += xStep, y += yStep)
            pixels[std::min(int(y), height - 1) * width + std::min(int(x), width - 1)] = colour;
    }
}

void oneByOne(Picture &picture, Lines lines)
{
    const Surface surface = picture.surface();
    for (const ColouredLine &line : lines)
        drawLine(surface, line);
}

// One call for each run of joined lines of one colour.
std::function<void()> asPolylines(Picture &picture, Lines lines)
{
    struct Run
    {
        std::size_t first;
        std::size_t count;
        std::uint32_t colour;
    };
    std::vector<Point> points;
    std::vector<Run> runs;
    for (const auto &[from, to, colour] : lines) {
        if (runs.empty() || runs.back().colour != colour || points.back() != from) {
            runs.push_back({points.size(), 1, colour});
            points.push_back(from);
        }
        points.push_back(to);
        ++runs.back().count;
    }
    return [surface = picture.surface(), points, runs] {
        for (const Run &run : runs)
            drawPolyline(surface, std::span(points).subspan(run.first, run.count), run.colour);
    };
}

Contender own(const std::string &name, Maker maker, void (*draw)(Picture &, Lines))
{
    return {name, maker, [draw](Picture &picture, Lines lines) {
                return [draw, &picture, lines] { draw(picture, lines); };
            }};
}

} // namespace

void drawReference(Picture &picture, Lines lines)
{
    for (const ColouredLine &line : lines) {
        for (const Point pixel :
             Line(line.from, line.to).clippedTo(Rect::ofSize(picture.width, picture.height)))
            picture.pixels[pixel.y * picture.width + pixel.x] = line.colour;
    }
}

std::vector<Contender> ownContenders()
{
    return {
        own("Octant", Maker::Octant,
            [](Picture &picture, Lines lines) { drawLines(picture.surface(), lines); }),
        own("Octant, 2 threads", Maker::Octant,
            [](Picture &picture, Lines lines) { drawLines(picture.surface(), lines, 2); }),
        own("Octant, one by one", Maker::Octant, oneByOne),
        {"Octant, polylines", Maker::Octant, asPolylines},
        own("plain Bresenham", Maker::Textbook, plainBresenham),
        own("float DDA", Maker::Textbook, floatDda),
    };
}

} // namespace octant
