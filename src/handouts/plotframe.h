#pragma once

#include "raster/geometry.h"

#include <QRectF>

namespace octant {

/// The least of 1, 2, 5, 10, 20… cells that leaves room for a label.
int labelStride(double cellSize, double labelSize);

/// Where the pixels of a plot are. Whole coordinates are the middles of its square cells.
struct PlotFrame
{
    QRectF area; ///< what the cells cover
    Rect cells;
    double cellSize = 1;
    bool yUp = false;
    double weight = 1;         ///< how many times the usual size its strokes and marks are
    bool isGraphPaper = false; ///< ruled through whole coordinates, and not between pixels

    /// Shows all of \a wanted in \a room on graph paper, at whatever scale that takes.
    static PlotFrame graphPaper(const QRectF &room, Rect wanted, bool yUp, double weight = 1);

    /// Shows all of \a wanted in \a room if cells of \a leastSize allow, or else the part of it
    /// around \a focus.
    static PlotFrame fitting(const QRectF &room, Rect wanted, Point focus, double leastSize,
                             bool yUp, double weight = 1);

    /// How many cells lie between one line of the grid and the next.
    int gridStride() const;

    /// The same between the numbers along an axis, which all stand on lines of the grid.
    int axisStride(double labelSize) const;

    QPointF toView(QPointF point) const;
    QPointF toView(Point pixel) const { return toView(QPointF(pixel.x, pixel.y)); }
    QRectF boxOf(Point pixel) const;
    QPointF fromView(QPointF view) const;
    Point pixelAt(QPointF view) const;
};

} // namespace octant
