#pragma once

#include "lesson/method.h"
#include "lesson/notation.h"
#include "raster/region.h"

#include <QPointF>

#include <vector>

namespace octant {

/// Everything that a method computes for a figure.
struct Trace
{
    Figure figure;
    Method method;

    /// In order from the start. For a circle or an ellipse: the traced octant or quadrant.
    std::vector<Point> pixels;

    /// decisions[k] chooses pixels[k + 1]. DDA has none.
    std::vector<Decision> decisions;

    /// DDA's running position before each pixel is rounded from it.
    std::vector<QPointF> positions;

    /// The index of an ellipse's first decision in region 2.
    int secondRegion = 0;

    /// The figure must be within Figure::Limit, and the algorithm one of algorithmsFor().
    static Trace of(const Figure &figure, const Method &method);

    int steps() const { return int(pixels.size()) - 1; }
    bool isDda() const { return method.algorithm == Algorithm::Dda; }

    /// The letter that the method's textbooks use for the decision value.
    QString symbol() const;

    /// The engine's line for a line figure, with this method's start and ties.
    Line line() const { return {figure.origin, figure.end, method.tie, method.start}; }

    /// A traced pixel and its distinct mirror images: up to 8 on a circle, 4 on an ellipse.
    std::vector<Point> mirrorsOf(Point pixel) const;

    /// The whole figure, as far as it is inside \a clip.
    Region outline(Rect clip = Rect::everything()) const;
};

} // namespace octant
