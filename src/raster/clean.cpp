#include "raster/clean.h"

#include "raster/pieces.h"
#include "raster/runsearch.h"

namespace octant {
namespace {

constexpr double LongestPiece = 8192;
constexpr double RoundingError = 1e-6;

// Halves round toward the other end, so that mirror images end at mirrored pixels.
int roundedToward(double value, double otherEnd)
{
    const double nudge = otherEnd < value - RoundingError ? -RoundingError : RoundingError;
    return int(std::floor(value + 0.5 + nudge));
}

Point endPixel(Position end, Position otherEnd)
{
    return {roundedToward(end.x, otherEnd.x), roundedToward(end.y, otherEnd.y)};
}

std::vector<Position> polylineOf(const CurvePiece &piece)
{
    if (piece.bend == 0) {
        // Bent into the faintest S, so that a tie goes to the pixel on the side of the nearer end.
        const Position chord = piece.to() - piece.from();
        const bool isFlat = std::abs(chord.x) >= std::abs(chord.y);
        const Position lag =
            (isFlat ? Position{0, chord.y} : Position{chord.x, 0}) * (0.002 / chord.length());
        return {piece.from(), piece.from() + chord * 0.25 - lag, piece.to() - chord * 0.25 + lag,
                piece.to()};
    }
    std::vector<Position> points{piece.from()};
    for (const PathSegment &segment : piece.segments) {
        const std::vector<Position> more = segment.flattened(0.003);
        points.insert(points.end(), more.begin() + 1, more.end());
    }
    return points;
}

// A piece seen from one of its ends, and turned or flipped into the standard position of a Slope.
struct View
{
    Slope slope;
    Point origin;
    Point signs;
    bool exchangesAxes = false;
    bool isReversed = false;

    Point toCanvas(Point pixel) const
    {
        if (exchangesAxes)
            std::swap(pixel.x, pixel.y);
        return origin + Point{pixel.x * signs.x, pixel.y * signs.y};
    }
};

View viewOf(const CurvePiece &piece, std::vector<Position> points, bool isReversed)
{
    if (isReversed)
        std::ranges::reverse(points);
    const Position chord = points.back() - points.front();
    View view;
    view.isReversed = isReversed;
    view.origin = endPixel(points.front(), points.back());
    view.signs = {chord.x < 0 ? -1 : 1, chord.y < 0 ? -1 : 1};
    const int bend = piece.bend * view.signs.x * view.signs.y * (isReversed ? -1 : 1);
    view.exchangesAxes = bend == 0 ? std::abs(chord.y) > std::abs(chord.x) : bend < 0;

    const Point offset = endPixel(points.back(), points.front()) - view.origin;
    Slope &slope = view.slope;
    slope.last = {std::abs(offset.x), std::abs(offset.y)};
    if (view.exchangesAxes)
        std::swap(slope.last.x, slope.last.y);
    for (Position &point : points) {
        point = {(point.x - view.origin.x) * view.signs.x,
                 (point.y - view.origin.y) * view.signs.y};
        if (view.exchangesAxes)
            std::swap(point.x, point.y);
    }
    slope.points = std::move(points);
    slope.start = isReversed ? piece.end : piece.start;
    slope.end = isReversed ? piece.start : piece.end;
    return view;
}

// Orders the two views of one piece by their shapes alone, not by where or how the piece lies.
std::weak_ordering compare(const Slope &one, const Slope &other)
{
    if (one.last != other.last)
        return std::pair(other.last.x, other.last.y) <=> std::pair(one.last.x, one.last.y);
    if (one.points.size() != other.points.size())
        return one.points.size() <=> other.points.size();
    for (std::size_t i = 0; i < one.points.size(); ++i) {
        const Position apart = one.points[i] - other.points[i];
        for (const double difference : {apart.x, apart.y}) {
            if (std::abs(difference) > 100 * RoundingError)
                return difference < 0 ? std::weak_ordering::less : std::weak_ordering::greater;
        }
    }
    return one.start <=> other.start;
}

// Remembers its last answer, which serves all four quarters of an ellipse.
class RunFinder
{
public:
    const std::vector<Point> &pixelsOf(const Slope &slope)
    {
        if (m_pixels.empty() || std::is_neq(compare(slope, m_slope)) || slope.end != m_slope.end
            || slope.avoidsJaggies != m_slope.avoidsJaggies) {
            m_slope = slope;
            m_pixels = bestRuns(slope);
        }
        return m_pixels;
    }

private:
    Slope m_slope;
    std::vector<Point> m_pixels;
};

// Mirror images are searched in the same position, and so get mirrored pixels.
std::vector<Point> pixelsOf(const CurvePiece &piece, Fit fit, RunFinder &finder)
{
    const std::vector<Position> points = polylineOf(piece);
    View forward = viewOf(piece, points, false);
    View backward = viewOf(piece, points, true);
    const std::weak_ordering order = compare(forward.slope, backward.slope);
    // A straight line looks the same from both ends. From its top, left and right stay alike.
    const bool goesBackward = std::is_eq(order) ? piece.to().y < piece.from().y : std::is_gt(order);
    View &view = goesBackward ? backward : forward;
    view.slope.isSymmetric = std::is_eq(order) && piece.bend != 0;
    view.slope.avoidsJaggies = fit == Fit::Clean && piece.bend != 0;

    std::vector<Point> pixels = finder.pixelsOf(view.slope);
    for (Point &pixel : pixels)
        pixel = view.toCanvas(pixel);
    if (view.isReversed)
        std::ranges::reverse(pixels);
    return pixels;
}

struct PathPixel
{
    Point at;
    bool isCorner = false;
};

bool isDoubled(Point before, Point pixel, Point after)
{
    const auto shareASide = [](Point a, Point b) {
        return std::abs(a.x - b.x) + std::abs(a.y - b.y) == 1;
    };
    return shareASide(before, pixel) && shareASide(pixel, after) && before.x != after.x
           && before.y != after.y;
}

// Within a piece there are no doubles, but two pieces can make one where they meet.
std::vector<Point> withoutDoubles(const std::vector<PathPixel> &path)
{
    const std::size_t count = path.size();
    const auto isSpare = [&](std::size_t i) {
        return !path[i % count].isCorner
               && isDoubled(path[(i + count - 1) % count].at, path[i % count].at,
                            path[(i + 1) % count].at);
    };
    // Taking out both of two neighbours would open a gap, unless the path turns back there.
    const auto turnsBackAfter = [&](std::size_t i) {
        const Point across = path[(i + 2) % count].at - path[(i + count - 1) % count].at;
        return count > 4 && isSpare(i) && isSpare(i + 1)
               && std::abs(across.x) + std::abs(across.y) == 1;
    };

    std::vector<Point> pixels;
    bool droppedLast = false;
    for (std::size_t i = 0; i < count; ++i) {
        const bool isTip = turnsBackAfter(i) || turnsBackAfter(i + count - 1);
        const bool followsDropped =
            droppedLast || (i + 1 == count && !pixels.empty() && pixels.front() != path.front().at);
        droppedLast = count > 4 && isSpare(i) && !isTip && !followsDropped;
        if (!droppedLast)
            pixels.push_back(path[i].at);
    }
    return pixels;
}

// A piece that is far from the clip is stood in for by its two ends.
std::vector<Point> pixelsNear(const Path &path, Fit fit, Rect clip)
{
    std::vector<PathPixel> pixels;
    const auto add = [&](Point pixel, bool isCorner) {
        if (pixels.empty() || pixels.back().at != pixel)
            pixels.push_back({pixel});
        pixels.back().isCorner |= isCorner;
    };
    RunFinder finder;
    for (const CurvePiece &piece : piecesOf(path, LongestPiece, clip)) {
        add(endPixel(piece.from(), piece.to()), piece.start == Joint::Corner);
        if (isNear(piece.from(), piece.to(), clip)) {
            for (const Point pixel : pixelsOf(piece, fit, finder))
                add(pixel, false);
        }
        add(endPixel(piece.to(), piece.from()), piece.end == Joint::Corner);
    }
    if (pixels.empty() && !path.segments.empty())
        add(endPixel(path.segments.front().from, path.segments.front().from), true);
    if (path.isClosed() && pixels.size() > 1 && pixels.back().at == pixels.front().at) {
        pixels.front().isCorner |= pixels.back().isCorner;
        pixels.pop_back();
    }
    return withoutDoubles(pixels);
}

// Too narrow to have any shape but that of its box.
bool isSliver(const Ellipse &ellipse)
{
    return ellipse.box.width() <= 2 || ellipse.box.height() <= 2;
}

} // namespace

std::vector<Point> pixelsAlong(const Path &path, Fit fit)
{
    return pixelsNear(path, fit, Rect::everything());
}

Region outline(const Path &path, Fit fit, Rect clip)
{
    return Region::of(pixelsNear(path, fit, clip), clip);
}

Region filled(std::span<const Path> paths, Fit fit, FillRule rule, Rect clip)
{
    RegionBuilder area(clip);
    std::vector<std::vector<Position>> loops;
    for (const Path &path : paths) {
        std::vector<Position> &loop = loops.emplace_back();
        for (const Point pixel : pixelsNear(path, fit, clip)) {
            area.add(pixel);
            loop.push_back(Position::of(pixel));
        }
    }
    area.add(insideOf(loops, rule, clip));
    return area.take();
}

Region cleanOutline(const QuadraticBezier &curve, Rect clip)
{
    return outline(pathOf(curve), Fit::Clean, clip);
}

Region cleanOutline(const CubicBezier &curve, Rect clip)
{
    return outline(pathOf(curve), Fit::Clean, clip);
}

Region cleanOutline(const Arc &arc, Rect clip)
{
    return outline(pathOf(arc), Fit::Clean, clip);
}

Region cleanOutline(const Ellipse &ellipse, Rect clip)
{
    return isSliver(ellipse) ? outline(ellipse, clip) : outline(pathOf(ellipse), Fit::Clean, clip);
}

Region cleanOutline(const TurnedEllipse &ellipse, Rect clip)
{
    return outline(pathOf(ellipse), Fit::Clean, clip);
}

Region cleanFilled(const Ellipse &ellipse, Rect clip)
{
    if (isSliver(ellipse))
        return filled(ellipse, clip);
    return filled(std::array{pathOf(ellipse)}, Fit::Clean, FillRule::NonZero, clip);
}

} // namespace octant
