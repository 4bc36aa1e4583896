#include "tools/shapegestures.h"

#include "support/tr.h"

namespace octant {
namespace {

// The corner opposite \a from of the square that reaches at least to \a to.
Point squared(Point from, Point to)
{
    const Point delta = to - from;
    const int side = std::max(std::abs(delta.x), std::abs(delta.y));
    return from + Point{delta.x < 0 ? -side : side, delta.y < 0 ? -side : side};
}

Point constrained(Tool tool, Point from, Point to)
{
    return tool == Tool::Rectangle || tool == Tool::Ellipse ? squared(from, to)
                                                            : EvenLine::snapped(from, to).to;
}

DrawnShape beginning(const Stroke &stroke, const Pointer &press)
{
    return {stroke.settings().tool, {press.pixel(), press.pixel()}};
}

} // namespace

void ShapeGesture::move(const Pointer &pointer)
{
    follow(m_shape, pointer);
    m_stroke.update({}, m_shape.coverage(settings(), m_stroke.clip()));
}

DragGesture::DragGesture(const Stroke &stroke, const Pointer &press)
    : ShapeGesture(stroke, beginning(stroke, press)), m_press(press.position), m_last(press.pixel())
{}

void DragGesture::follow(DrawnShape &shape, const Pointer &pointer)
{
    Point to = pointer.pixel();
    if (const Point last = std::exchange(m_last, to); pointer.carrying)
        m_press += toQt(to - last);

    const bool constrains = pointer.holds(Qt::ShiftModifier);
    Point from = Pointer{m_press}.pixel();
    if (pointer.holds(Qt::ControlModifier)) {
        // An even size is centred on the nearest corner of a pixel.
        const bool even = settings().evenSize && shape.tool != Tool::Line;
        const Point corner = fromQt(m_press.toPoint());
        from = (even ? corner + corner - Point{1, 1} : from + from) - to;
        if (constrains) {
            const Point extra = constrained(shape.tool, from, to) - to;
            const Point half{extra.x / 2, extra.y / 2};
            from = from - half;
            to = to + extra - half;
        }
    } else if (constrains) {
        to = constrained(shape.tool, from, to);
    }
    shape.points = {from, to};
    shape.evenRuns = constrains && shape.tool == Tool::Line;
}

ClicksGesture::ClicksGesture(const Stroke &stroke, const Pointer &press)
    : ShapeGesture(stroke, beginning(stroke, press))
{}

void ClicksGesture::follow(DrawnShape &shape, const Pointer &pointer)
{
    QList<Point> &points = shape.points;
    const Point previous = points[points.size() - 2];
    const Point next = pointer.holds(Qt::ShiftModifier)
                           ? constrained(shape.tool, previous, pointer.pixel())
                           : pointer.pixel();

    // An arc turns the way in which the pointer last left its start.
    if (shape.tool == Tool::Arc && points.size() == 3) {
        const QPointF start = toQt(points[1] - points[0]);
        const auto side = [&](Point p) {
            return start.x() * (p.y - points[0].y) - start.y() * (p.x - points[0].x);
        };
        const bool nearStart = QPointF::dotProduct(start, toQt(next - points[0])) > 0;
        if (side(next) != 0
            && (points.back() == points[1] || (nearStart && side(next) * side(points.back()) <= 0)))
            shape.anticlockwise = side(next) < 0;
    }
    points.back() = next;
}

bool ClicksGesture::release()
{
    DrawnShape &shape = editedShape();
    QList<Point> &points = shape.points;
    // A click instead of a drag: the second point is still to come.
    if (points.size() == 2 && points[0] == points[1])
        return false;
    if (shape.tool == Tool::Polygon
        && (points.back() == points.front() || points.back() == points[points.size() - 2])) {
        points.removeLast();
        return true;
    }
    if (shape.tool != Tool::Polygon && points.size() == (shape.tool == Tool::Arc ? 3 : 4))
        return true;
    points.append(points.constLast());
    return false;
}

QString ClicksGesture::status() const
{
    const Tool tool = settings().tool;
    const QString hint =
        tool == Tool::Polygon ? Tr::tr("click the first point, or press Enter, to finish")
        : tool == Tool::Arc   ? Tr::tr("set the radius, then click where it ends")
                              : Tr::tr("set the ends, then click two control points");
    return ShapeGesture::status() + " – " + hint;
}

HandleGesture::HandleGesture(Stroke stroke, const DrawnShape &shape, qsizetype index,
                             const Pointer &press)
    : ShapeGesture(std::move(stroke), shape), m_index(index),
      m_grip(QPointF(toQt(shape.points[index])) + QPointF(0.5, 0.5) - press.position)
{}

void HandleGesture::follow(DrawnShape &shape, const Pointer &pointer)
{
    Point to = Pointer{pointer.position + m_grip}.pixel();
    const bool constrains = pointer.holds(Qt::ShiftModifier) && shape.points.size() == 2;
    if (constrains)
        to = constrained(shape.tool, shape.points[1 - m_index], to);
    if (std::exchange(shape.points[m_index], to) != to || constrains)
        shape.evenRuns = constrains && shape.tool == Tool::Line;
}

} // namespace octant
