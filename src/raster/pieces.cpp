#include "raster/pieces.h"

namespace octant {
namespace {

// In pixels. Anything smaller is taken for a rounding error.
constexpr double Negligible = 1e-5;

int signOf(double value)
{
    if (std::abs(value) < Negligible)
        return 0;
    return value > 0 ? 1 : -1;
}

// Adds the values of t inside the segment at which a·t² + b·t + c changes its sign.
void addRoots(std::vector<double> &roots, double a, double b, double c)
{
    constexpr double Margin = 1e-6;
    const double discriminant = b * b - 4 * a * c;
    if (discriminant <= 1e-12 * b * b)
        return;
    // This form stays accurate as a nears 0. One root then becomes infinite.
    const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    for (const double t : {c / q, a != 0 ? q / a : -1.0}) {
        if (t > Margin && t < 1 - Margin)
            roots.push_back(t);
    }
}

int bendOf(const PathSegment &segment)
{
    const Position chord = segment.to - segment.from;
    const Position bulge = segment.at(0.5) - segment.from;
    return signOf(cross(bulge, chord) / std::max(chord.length(), Negligible));
}

std::vector<double> cutsOf(const PathSegment &segment)
{
    // The derivative is 3·(a·t² + b·t + c).
    const Position c = segment.firstControl - segment.from;
    const Position b = (segment.secondControl - segment.firstControl - c) * 2;
    const Position a = segment.to - segment.secondControl - b - c;

    std::vector<double> cuts{0, 1};
    const double extent = a.length() + b.length() + c.length();
    const auto addUnlessFlat = [&](double scale, double square, double linear, double constant) {
        if (std::abs(square) + std::abs(linear) + std::abs(constant) > Negligible * scale)
            addRoots(cuts, square, linear, constant);
    };
    addUnlessFlat(1, a.x, b.x, c.x);
    addUnlessFlat(1, a.y, b.y, c.y);
    addUnlessFlat(extent, cross(b, a), 2 * cross(c, a), cross(c, b));
    std::ranges::sort(cuts);
    return cuts;
}

Position directionFrom(Position origin, std::initializer_list<Position> ahead)
{
    for (const Position point : ahead) {
        if (const double distance = (point - origin).length(); distance > Negligible)
            return (point - origin) * (1 / distance);
    }
    return {};
}

Joint jointBetween(const CurvePiece &before, const CurvePiece &after)
{
    constexpr double CosineOfSmooth = 0.9994; // 2°
    constexpr double CosineOfCorner = 0.866;  // 30°
    const PathSegment &in = before.segments.back();
    const PathSegment &out = after.segments.front();
    const Position back = directionFrom(in.to, {in.secondControl, in.firstControl, in.from});
    const Position ahead = directionFrom(out.from, {out.firstControl, out.secondControl, out.to});
    const double cosine = -dot(back, ahead);
    if (cosine < CosineOfCorner)
        return Joint::Corner;
    if (cosine < CosineOfSmooth || before.bend == 0 || after.bend == 0)
        return Joint::Shallow;
    const bool isAlongAnAxis =
        std::max(std::abs(ahead.x - back.x), std::abs(ahead.y - back.y)) > 2 * CosineOfSmooth;
    return isAlongAnAxis ? Joint::Extreme : Joint::Smooth;
}

double spanOf(Position from, Position to)
{
    return std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
}

bool continues(const CurvePiece &before, const CurvePiece &after, double longest)
{
    const Position one = before.to() - before.from();
    const Position other = after.to() - after.from();
    return sharesRun(jointBetween(before, after)) && before.bend == after.bend
           && signOf(one.x) * signOf(other.x) >= 0 && signOf(one.y) * signOf(other.y) >= 0
           && spanOf(before.from(), after.to()) <= longest;
}

void addHalved(std::vector<CurvePiece> &pieces, const PathSegment &segment, int bend,
               double longest, Rect clip)
{
    if (spanOf(segment.from, segment.to) <= longest || !isNear(segment.from, segment.to, clip)) {
        pieces.push_back({{segment}, bend});
        return;
    }
    addHalved(pieces, segment.between(0, 0.5), bend, longest, clip);
    addHalved(pieces, segment.between(0.5, 1), bend, longest, clip);
}

void addPiecesOf(std::vector<CurvePiece> &pieces, const PathSegment &segment, double longest,
                 Rect clip)
{
    const std::vector<double> cuts = cutsOf(segment);
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
        const PathSegment part = segment.between(cuts[i], cuts[i + 1]);
        // A sliver of a curve is too short to show its bend, and must not pass for a straight line.
        const double middle = (cuts[i] + cuts[i + 1]) / 2;
        const int bend = bendOf(part) != 0 ? bendOf(part)
                                           : bendOf(segment.between(std::max(middle - 0.25, 0.0),
                                                                    std::min(middle + 0.25, 1.0)));
        if (spanOf(part.from, part.to) > Negligible)
            addHalved(pieces, part, bend, longest, clip);
    }
}

void append(CurvePiece &piece, const CurvePiece &more)
{
    piece.segments.insert(piece.segments.end(), more.segments.begin(), more.segments.end());
}

} // namespace

bool isNear(Position from, Position to, Rect clip)
{
    constexpr double Margin = 4;
    return std::max(from.x, to.x) >= clip.left - Margin
           && std::min(from.x, to.x) <= clip.right + Margin
           && std::max(from.y, to.y) >= clip.top - Margin
           && std::min(from.y, to.y) <= clip.bottom + Margin;
}

std::vector<CurvePiece> piecesOf(const Path &path, double longest, Rect clip)
{
    std::vector<CurvePiece> pieces;
    bool mayGrow = false;
    for (const PathSegment &segment : path.segments) {
        std::vector<CurvePiece> parts;
        addPiecesOf(parts, segment, longest, clip);
        // How a long segment is cut depends on the clip, which must not affect its neighbours.
        const bool isLong = spanOf(segment.from, segment.firstControl)
                                + spanOf(segment.firstControl, segment.secondControl)
                                + spanOf(segment.secondControl, segment.to)
                            > longest;
        for (const CurvePiece &part : parts) {
            if (mayGrow && !isLong && continues(pieces.back(), part, longest))
                append(pieces.back(), part);
            else
                pieces.push_back(part);
            mayGrow = !isLong;
        }
    }

    if (path.isClosed() && pieces.size() > 1 && mayGrow
        && continues(pieces.back(), pieces.front(), longest)) {
        append(pieces.back(), pieces.front());
        pieces.erase(pieces.begin());
    }
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (i + 1 < pieces.size() || path.isClosed()) {
            CurvePiece &next = pieces[(i + 1) % pieces.size()];
            pieces[i].end = jointBetween(pieces[i], next);
            next.start = pieces[i].end;
        }
    }
    return pieces;
}

} // namespace octant
