#include "ui/canvas/overlay.h"

#include "ui/base/swatch.h"
#include "ui/canvas/guidepainting.h"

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

void paintCursor(QPainter &painter, const Region &cursor, QRgb colour,
                 const ViewTransform &transform, const QRect &exposed)
{
    if (cursor.isEmpty())
        return;
    const QList<QLine> border = borderOf(cursor, transform, exposed.adjusted(-2, -2, 2, 2));
    if (qAlpha(colour) == 0) {
        // Black inside white shows on any colour.
        painter.setPen(QPen(Qt::white, 3));
        painter.drawLines(border);
        painter.setPen(QPen(Qt::black, 0));
        painter.drawLines(border);
        return;
    }
    // The rim keeps it in sight over its own colour.
    painter.setPen(QPen(contrastTo(colour), 3));
    painter.drawLines(border);
    for (const Span span : cursor.spans())
        painter.fillRect(transform.toDevice(Rect{span.left, span.y, span.right, span.y}),
                         QColor::fromRgba(colour));
}

} // namespace

void Overlay::paint(QPainter &painter, const ViewTransform &transform, const QRect &exposed,
                    double pixelRatio) const
{
    const Rect visible = transform.toImage(
        exposed.adjusted(-OverlayMargin, -OverlayMargin, OverlayMargin, OverlayMargin));
    paintTileGuides(painter, guides, transform, exposed);
    paintSliceGuides(painter, guides, transform, exposed, pixelRatio);

    painter.setPen(QPen(Qt::black, 0));
    painter.setBrush(QColor(0xff9a3c));
    for (const Point mark : marks) {
        if (visible.contains(mark))
            paintMark(painter, transform.toDevice(Rect::spanning(mark, mark)));
    }

    // Dashes that are fixed to the canvas, not to each line, stay even round corners. They do not
    // march, so an idle window uses no processor time.
    if (!selection.isEmpty()) {
        QImage stripes(8, 8, QImage::Format_RGB32);
        for (int i = 0; i < 64; ++i)
            stripes.setPixel(i % 8, i / 8, (i % 8 + i / 8) % 8 < 4 ? 0xff000000 : 0xffffffff);
        const int extra = qRound(pixelRatio) - 1;
        const QBrush dashes(stripes);
        for (const QLine &line : borderOf(selection, transform, exposed))
            painter.fillRect(QRect(line.p1(), line.p2()).adjusted(0, 0, extra, extra), dashes);
    }

    const QColor accent(0x2a8cff);
    painter.setPen(QPen(accent, qRound(pixelRatio)));
    for (const QLineF &mirror : guides.mirrors)
        painter.drawLine(transform.toDevice(mirror.p1()), transform.toDevice(mirror.p2()));

    paintCursor(painter, guides.cursor, cursorColour, transform, exposed);

    painter.setRenderHint(QPainter::Antialiasing);
    if (guides.transform)
        paintTransformGuide(painter, *guides.transform, transform, pixelRatio);
    painter.setPen(QPen(Qt::white, 1.5 * pixelRatio));
    painter.setBrush(accent);
    for (const QPointF handle : guides.handles)
        painter.drawEllipse(transform.toDevice(handle), 4.5 * pixelRatio, 4.5 * pixelRatio);
}

QList<QRect> Overlay::changesFrom(const Overlay &other, const ViewTransform &transform,
                                  double pixelRatio) const
{
    // Names and pivots may be anywhere.
    constexpr QRect WholeView(0, 0, 1 << 15, 1 << 15);
    if (guides.slices != other.guides.slices || guides.cells != other.guides.cells)
        return {WholeView};

    const int margin = qCeil(OverlayMargin * pixelRatio);
    QList<QRect> boxes;
    const auto add = [&](const QRect &box) {
        if (!box.isEmpty())
            boxes.append(box.adjusted(-margin, -margin, margin, margin));
    };
    const auto between = [&](QPointF a, QPointF b) {
        return toQt(Rect::spanning(fromQt(transform.toDevice(a).toPoint()),
                                   fromQt(transform.toDevice(b).toPoint())));
    };
    for (const Overlay *side : {this, &other}) {
        if (guides.cursor != other.guides.cursor || cursorColour != other.cursorColour
            || guides.tile != other.guides.tile)
            add(transform.toDevice(side->guides.cursor.bounds()));
        if (side->guides.transform && guides.transform != other.guides.transform) {
            const QRectF box = side->guides.transform->bounds();
            add(between(box.topLeft(), box.bottomRight()));
        }
        if (selection != other.selection)
            add(transform.toDevice(side->selection.bounds()));
        if (marks != other.marks)
            add(transform.toDevice(Region::of(side->marks).bounds()));
        for (const QPointF handle :
             guides.handles != other.guides.handles ? side->guides.handles : QList<QPointF>())
            add(between(handle, handle));
        for (const QLineF &mirror :
             guides.mirrors != other.guides.mirrors ? side->guides.mirrors : QList<QLineF>())
            add(between(mirror.p1(), mirror.p2()));
    }
    return boxes;
}

} // namespace octant
