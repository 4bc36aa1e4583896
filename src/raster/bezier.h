#pragma once

#include "raster/region.h"

namespace octant {

struct QuadraticBezier
{
    Point from;
    Point control;
    Point to;
};

struct CubicBezier
{
    Point from;
    Point firstControl;
    Point secondControl;
    Point to;
};

/// The pixels nearest to where the curve crosses each row and column, without L corners.
/// They are connected and include both ends. Parts outside \a clip cost next to nothing.
Region outline(const QuadraticBezier &curve, Rect clip = Rect::everything());
Region outline(const CubicBezier &curve, Rect clip = Rect::everything());

} // namespace octant
