#pragma once

#include "raster/region.h"

namespace octant {

/// The ellipse that touches all four sides of a box of any size, even or odd.
/// In an odd square box it is the midpoint circle.
struct Ellipse
{
    Rect box;
};

/// The midpoint circle. It is empty if the radius is negative, and must lie within 32 bits.
struct Circle
{
    Point centre;
    int radius = 0;
};

/// The part of a circle between two directions from its centre, turning from +x toward +y.
/// Equal directions give the whole circle.
struct Arc
{
    Circle circle;
    Point from;
    Point to;
};

/// A box whose corners are quarter circles, as large as fit.
struct Rectangle
{
    Rect box;
    int cornerRadius = 0;
};

/// The border of a shape: closed, and exactly the pixels of its fill that touch the outside.
/// Time is proportional to the rows inside \a clip.
Region outline(const Ellipse &ellipse, Rect clip = Rect::everything());
Region outline(const Circle &circle, Rect clip = Rect::everything());
Region outline(const Rectangle &rectangle, Rect clip = Rect::everything());
Region outline(const Arc &arc, Rect clip = Rect::everything());

/// A shape with its border, one span a row.
Region filled(const Ellipse &ellipse, Rect clip = Rect::everything());
Region filled(const Circle &circle, Rect clip = Rect::everything());
Region filled(const Rectangle &rectangle, Rect clip = Rect::everything());

} // namespace octant
