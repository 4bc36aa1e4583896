#pragma once

#include "raster/path.h"

namespace octant {

/// How a piece of a path meets its neighbour.
enum class Joint {
    Corner,  ///< at an angle, or not at all because the path ends
    Shallow, ///< at a slight angle, or smoothly with a straight line
    Smooth,  ///< with another curve, so that the two share a run
    Extreme, ///< the same, where the path is level or upright
};

constexpr bool sharesRun(Joint joint)
{
    return joint == Joint::Smooth || joint == Joint::Extreme;
}

/// A part of a path that goes one way in x, goes one way in y, and bends one way.
struct CurvePiece
{
    /// Each keeps to the piece's directions.
    std::vector<PathSegment> segments;
    /// 1 if it turns from +x toward +y, -1 if it turns the other way, and 0 if it is straight.
    int bend = 0;
    Joint start = Joint::Corner;
    Joint end = Joint::Corner;

    Position from() const { return segments.front().from; }
    Position to() const { return segments.back().to; }
};

/// Cuts a path at its corners, its inflections and its extremes in x and y.
/// A piece that would span more than \a longest pixels is cut further, unless it lies outside \a
/// clip.
std::vector<CurvePiece> piecesOf(const Path &path, double longest, Rect clip);

/// Whether the box around a piece comes within a few pixels of \a clip.
bool isNear(Position from, Position to, Rect clip);

} // namespace octant
