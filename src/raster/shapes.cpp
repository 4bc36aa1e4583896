#include "raster/shapes.h"

#include "raster/convex.h"

#include <cstdlib>
#include <utility>

namespace octant {
namespace {

// A 128-bit product as its high and low words, which compare in that order.
std::pair<std::uint64_t, std::uint64_t> wideProduct(std::uint64_t a, std::uint64_t b)
{
    constexpr std::uint64_t Low = 0xffffffff;
    const std::uint64_t middle = (a >> 32) * (b & Low) + ((a & Low) * (b & Low) >> 32);
    const std::uint64_t carry = (a & Low) * (b >> 32) + (middle & Low);
    return {(a >> 32) * (b >> 32) + (middle >> 32) + (carry >> 32), a * b};
}

// The rows of an ellipse. Lengths are in half pixels from its centre, so that an even size is
// whole.
class EllipseRows
{
public:
    EllipseRows(std::int64_t width, std::int64_t height) : m_a(width - 1), m_b(height - 1) {}

    // The number of pixels missing from each end of a row. It is quickest for neighbouring rows.
    std::int64_t insetOf(std::int64_t row)
    {
        const std::int64_t y = std::abs(2 * row - m_b);
        const auto misses = [&](std::int64_t inset) { return !covers(m_a - 2 * inset, y); };
        std::int64_t low = m_inset;
        std::int64_t high = m_inset;
        for (std::int64_t reach = 1; low > 0 && !misses(low - 1); reach *= 2)
            low = std::max<std::int64_t>(low - reach, 0);
        for (std::int64_t reach = 1; high < m_a / 2 && misses(high); reach *= 2)
            high = std::min(high + reach, m_a / 2);
        while (low < high) {
            const std::int64_t middle = low + (high - low) / 2;
            if (misses(middle))
                low = middle + 1;
            else
                high = middle;
        }
        return m_inset = low;
    }

private:
    bool encloses(std::uint64_t x, std::uint64_t y) const
    {
        const auto a = std::uint64_t(m_a);
        const auto b = std::uint64_t(m_b);
        return wideProduct(x * b, x * b) <= wideProduct(a * a, b * b - y * y);
    }

    // The midpoint test, both ways: the curve reaches at least halfway to the pixel.
    bool covers(std::int64_t x, std::int64_t y) const
    {
        return encloses(x, std::max<std::int64_t>(y - 1, 0))
               || encloses(std::max<std::int64_t>(x - 1, 0), y);
    }

    std::int64_t m_a;
    std::int64_t m_b;
    std::int64_t m_inset = 0;
};

Ellipse ellipseOf(const Circle &circle)
{
    return {circle.radius < 0 ? Rect()
                              : Rect::spanning(circle.centre, circle.centre).grown(circle.radius)};
}

// Positive if b lies on the +y side of a direction a that points along +x.
std::strong_ordering turn(Point a, Point b)
{
    return std::int64_t{a.x} * b.y <=> std::int64_t{a.y} * b.x;
}

bool sweeps(const Arc &arc, Point direction)
{
    const bool afterStart = std::is_gteq(turn(arc.from, direction));
    const bool beforeEnd = std::is_gteq(turn(direction, arc.to));
    return std::is_gt(turn(arc.from, arc.to)) ? afterStart && beforeEnd : afterStart || beforeEnd;
}

} // namespace

Region filled(const Ellipse &ellipse, Rect clip)
{
    EllipseRows rows(ellipse.box.width(), ellipse.box.height());
    return detail::fillByRows(ellipse.box, clip,
                              [&](std::int64_t y) { return rows.insetOf(y - ellipse.box.top); });
}

Region filled(const Circle &circle, Rect clip)
{
    return filled(ellipseOf(circle), clip);
}

Region filled(const Rectangle &rectangle, Rect clip)
{
    const Rect box = rectangle.box;
    const std::int64_t diameter = std::min(
        {2 * std::int64_t{std::max(rectangle.cornerRadius, 0)} + 1, box.width(), box.height()});
    EllipseRows corner(diameter, diameter);
    return detail::fillByRows(box, clip, [&](std::int64_t y) {
        const std::int64_t row = std::min(y - box.top, box.bottom - y);
        return row < diameter / 2 ? corner.insetOf(row) : 0;
    });
}

Region outline(const Ellipse &ellipse, Rect clip)
{
    return detail::edgeOf(ellipse.box, clip, [&](Rect part) { return filled(ellipse, part); });
}

Region outline(const Circle &circle, Rect clip)
{
    return outline(ellipseOf(circle), clip);
}

Region outline(const Rectangle &rectangle, Rect clip)
{
    return detail::edgeOf(rectangle.box, clip, [&](Rect part) { return filled(rectangle, part); });
}

Region outline(const Arc &arc, Rect clip)
{
    RegionBuilder builder;
    for (const Point pixel : outline(arc.circle, clip).pixels()) {
        if (sweeps(arc, pixel - arc.circle.centre))
            builder.add(pixel);
    }
    return builder.take();
}

} // namespace octant
