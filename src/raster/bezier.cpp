#include "raster/bezier.h"

#include "raster/pixelperfect.h"

#include <array>
#include <cstdlib>

namespace octant {
namespace {

// Coordinates with 24 fractional bits. Halving is exact enough, and nothing overflows.
constexpr int FractionBits = 24;
constexpr std::int64_t One = std::int64_t{1} << FractionBits;

struct FixedPoint
{
    std::int64_t x;
    std::int64_t y;
};

int nearestPixel(std::int64_t fixed)
{
    return int((fixed + One / 2) >> FractionBits);
}

// Halves a curve until its pieces are straight, and notes where they cross the lines that run
// through the middles of the pixels.
template<std::size_t Count>
class CurveWalk
{
public:
    using CurvePiece = std::array<FixedPoint, Count>;

    // The margin lets the corner filter fall into step before the curve comes into view.
    explicit CurveWalk(Rect clip) : m_watched(clip.grown(8)) {}

    std::vector<Point> path(const std::array<Point, Count> &controls)
    {
        CurvePiece whole{};
        std::ranges::transform(controls, whole.begin(),
                               [](Point p) { return FixedPoint{p.x * One, p.y * One}; });
        m_path = {controls.front()};
        walk(whole);
        m_path.push_back(controls.back());
        return pixelPerfect(m_path);
    }

private:
    void walk(const CurvePiece &piece)
    {
        const auto [left, right] = std::ranges::minmax(piece, {}, &FixedPoint::x);
        const auto [top, bottom] = std::ranges::minmax(piece, {}, &FixedPoint::y);
        const Rect box{int(left.x >> FractionBits), int(top.y >> FractionBits),
                       int(right.x >> FractionBits), int(bottom.y >> FractionBits)};
        if (box.intersected(m_watched).isEmpty() || box.topLeft() == box.bottomRight())
            return;
        if (std::max(right.x - left.x, bottom.y - top.y) <= One / 8)
            return cross(piece.front(), piece.back());

        // De Casteljau's construction: the first and last points of each round are the halves'.
        CurvePiece first{};
        CurvePiece second = piece;
        for (std::size_t round = 0; round < Count; ++round) {
            first[round] = second[0];
            for (std::size_t i = 0; i + round + 1 < Count; ++i)
                second[i] = {(second[i].x + second[i + 1].x) >> 1,
                             (second[i].y + second[i + 1].y) >> 1};
        }
        walk(first);
        walk(second);
    }

    // Where a piece crosses both a row and a column, it is next to one pixel, so order is moot.
    void cross(FixedPoint a, FixedPoint b)
    {
        if (a.x >> FractionBits != b.x >> FractionBits) {
            const std::int64_t x = std::max(a.x, b.x) & -One;
            m_path.push_back(
                {nearestPixel(x), nearestPixel(a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x))});
        }
        if (a.y >> FractionBits != b.y >> FractionBits) {
            const std::int64_t y = std::max(a.y, b.y) & -One;
            m_path.push_back(
                {nearestPixel(a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)), nearestPixel(y)});
        }
    }

    Rect m_watched;
    std::vector<Point> m_path;
};

} // namespace

Region outline(const QuadraticBezier &curve, Rect clip)
{
    return Region::of(CurveWalk<3>(clip).path({curve.from, curve.control, curve.to}), clip);
}

Region outline(const CubicBezier &curve, Rect clip)
{
    return Region::of(
        CurveWalk<4>(clip).path({curve.from, curve.firstControl, curve.secondControl, curve.to}),
        clip);
}

} // namespace octant
