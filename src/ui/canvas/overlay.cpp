#include "ui/canvas/overlay.h"

#include <QPainter>

namespace octant {
namespace {

constexpr int OverlayMargin = 8;

// The border of a region, as lines through the outermost device pixels inside it.
QList<QLine> borderOf(const Region &whole, const ViewTransform &transform, const QRect &exposed)
{
    const Region region = whole.clippedTo(transform.toImage(exposed).grown(1));
    const auto boxOfSpan = [&](Span span) {
        return transform.toDevice(Rect{span.left, span.y, span.right, span.y});
    };
    QList<QLine> lines;
    for (const Span span : region.spans()) {
        const QRect box = boxOfSpan(span);
        lines << QLine(box.topLeft(), box.bottomLeft()) << QLine(box.topRight(), box.bottomRight());
    }
    for (const int side : {1, -1}) {
        const Region edge = region.subtracted(region.translated({0, side}));
        for (const Span span : edge.spans()) {
            const QRect box = boxOfSpan(span);
            const int y = side > 0 ? box.top() : box.bottom();
            lines << QLine(box.left(), y, box.right(), y);
        }
    }
    return lines;
}

void paintMark(QPainter &painter, const QRectF &cell)
{
    const QPointF centre = cell.center();
    const double radius = std::max(cell.width() / 2, 3.0);
    painter.drawPolygon(QPolygonF{{centre - QPointF(radius, 0), centre - QPointF(0, radius),
                                   centre + QPointF(radius, 0), centre + QPointF(0, radius)}});
}

} // namespace

void Overlay::paint(QPainter &painter, const ViewTransform &transform, const QRect &exposed) const
{
    const Rect visible = transform.toImage(
        exposed.adjusted(-OverlayMargin, -OverlayMargin, OverlayMargin, OverlayMargin));
    painter.setPen(QPen(Qt::black, 0));
    painter.setBrush(QColor(0xff9a3c));
    for (const Point mark : marks) {
        if (visible.contains(mark))
            paintMark(painter, transform.toDevice(Rect::spanning(mark, mark)));
    }

    // Black inside white shows on any colour.
    const QList<QLine> border = borderOf(cursor, transform, exposed);
    painter.setPen(QPen(Qt::white, 3));
    painter.drawLines(border);
    painter.setPen(QPen(Qt::black, 0));
    painter.drawLines(border);
}

QList<QRect> Overlay::changesFrom(const Overlay &other, const ViewTransform &transform) const
{
    QList<QRect> boxes;
    const auto add = [&](Rect pixels) {
        if (!pixels.isEmpty())
            boxes.append(transform.toDevice(pixels).adjusted(-OverlayMargin, -OverlayMargin,
                                                             OverlayMargin, OverlayMargin));
    };
    for (const Overlay *side : {this, &other}) {
        if (cursor != other.cursor)
            add(side->cursor.bounds());
        if (marks != other.marks)
            add(Region::of(side->marks).bounds());
    }
    return boxes;
}

} // namespace octant
