#include "raster/pixelperfect.h"

#include <cstdlib>

namespace octant {
namespace {

bool isCorner(Point before, Point pixel, Point after)
{
    const bool diagonal = std::abs(std::int64_t{after.x} - before.x) == 1
                          && std::abs(std::int64_t{after.y} - before.y) == 1;
    return diagonal && (pixel == Point{before.x, after.y} || pixel == Point{after.x, before.y});
}

} // namespace

std::optional<Point> PixelPerfectFilter::add(Point pixel)
{
    const std::optional<Point> held = m_pending;
    m_pending = pixel;
    if (!held || held == pixel || (m_settled && isCorner(*m_settled, *held, pixel)))
        return {};
    return m_settled = held;
}

std::vector<Point> pixelPerfect(std::span<const Point> path)
{
    PixelPerfectFilter filter;
    std::vector<Point> kept;
    for (const Point pixel : path) {
        if (const std::optional<Point> settled = filter.add(pixel))
            kept.push_back(*settled);
    }
    if (const std::optional<Point> last = filter.pending())
        kept.push_back(*last);
    return kept;
}

} // namespace octant
