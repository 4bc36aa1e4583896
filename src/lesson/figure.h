#pragma once

#include "raster/geometry.h"
#include "support/result.h"

#include <QList>
#include <QStringList>

namespace octant {

enum class Shape { Line, Circle, Ellipse };

/// What an exercise asks to have drawn.
struct Figure
{
    static constexpr int Limit = 1'000'000;

    Shape shape = Shape::Line;
    Point origin; ///< a line's first endpoint, or the centre
    Point end;    ///< a line's second endpoint
    Point radii;  ///< along x and y; equal for a circle

    static Figure line(Point from, Point to) { return {Shape::Line, from, to, {}}; }
    static Figure circle(Point centre, int r) { return {Shape::Circle, centre, {}, {r, r}}; }
    static Figure ellipse(Point centre, Point radii) { return {Shape::Ellipse, centre, {}, radii}; }

    /// Reads the numbers of numberNames(), and refuses any that is unreadable or out of range.
    static Result<Figure> parse(Shape shape, const QStringList &numbers);

    /// "X0", "Y0" and so on, in the order in which numbers are given.
    static QStringList numberNames(Shape shape);

    QList<int> numbers() const;
    Rect bounds() const;

    /// A heading, such as "Line from (20, 10) to (30, 18)".
    QString title() const;

    friend bool operator==(const Figure &, const Figure &) = default;
};

/// The untranslated word for a shape, as on the command line.
QString keyOf(Shape shape);

/// The eighth of the plane that a line points into: 1 to 8, turning from +x toward +y.
int octantOf(Point delta);

} // namespace octant
