#pragma once

#include "handouts/plotframe.h"
#include "lesson/comparison.h"

#include <QFont>
#include <QPalette>
#include <QPolygonF>

class QPainter;

namespace octant {

class NumberWriter;

/// The colours of the two methods. Their marks differ in shape as well.
constexpr QRgb FirstColour = 0xff6aa5ea;
constexpr QRgb SecondColour = 0xffff9a3c;

/// A magnified figure on labelled axes. It paints on any device, and owns nothing it refers to.
struct Plot
{
    const Trace *trace = nullptr;
    const Comparison *comparison = nullptr; ///< if set, its first() is the trace
    bool showsFirst = true;
    bool showsSecond = true;
    bool yUp = true;
    int current = -1;          ///< the index of the marked pixel
    bool explainsStep = false; ///< whether to show the choice that gives the marked pixel
    bool hidesLater = false;   ///< whether to leave out the pixels after it
    int workers = 0;           ///< if any, each one's part has its own colour and number
    std::optional<Point> wrongPixel = {};
    bool hidesCurve = false; ///< whether to leave out the true curve
    double weight = 1;       ///< how many times the usual size its strokes and marks are

    /// The frame in which the plot fills \a box, with room for its labels in \a font.
    PlotFrame frameIn(const QRectF &box, const QFont &font) const;

    /// On a screen, \a numbers label the axes more quickly.
    void paint(QPainter &painter, const PlotFrame &frame, const QPalette &palette,
               NumberWriter *numbers = nullptr) const;

    /// The index of the traced pixel at or nearest to \a pixel, or -1 if none is close.
    int indexNear(Point pixel, const PlotFrame &frame) const;

private:
    int focus() const;
    std::pair<int, int> visibleIndices(const PlotFrame &frame) const;
    QPolygonF curveIn(const PlotFrame &frame) const;
    void paintCurve(QPainter &painter, const PlotFrame &frame, const QPalette &palette) const;
    void paintPixels(QPainter &painter, const PlotFrame &frame) const;
    void paintParts(QPainter &painter, const PlotFrame &frame) const;
    void paintLegend(QPainter &painter, const PlotFrame &frame, const QPalette &palette) const;
};

} // namespace octant
