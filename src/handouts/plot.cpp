#include "handouts/plot.h"

#include "document/blend.h"
#include "handouts/choicepainter.h"
#include "handouts/diagrampainter.h"
#include "handouts/numberwriter.h"
#include "lesson/workedtrace.h"
#include "raster/parallel.h"
#include "support/tr.h"

#include <QPainter>
#include <QPixmapCache>

namespace octant {
namespace {

const QColor Outline(0x20, 0x20, 0x28);

// Each stage of a trace has its own.
QColor stageColour(int stage)
{
    constexpr std::array<QRgb, 3> Colours{FirstColour, 0xffe7c65a, 0xff7fd08a};
    return Colours[std::size_t(stage) % Colours.size()];
}

void paintSquare(QPainter &painter, const QRectF &cell, const QColor &colour)
{
    painter.fillRect((cell.width() >= 8 ? cell.adjusted(1, 1, 0, 0) : cell).toRect(), colour);
}

// Antialiased shapes are slow by the hundred, so on a screen each kind is drawn once and copied.
template<typename Draw>
void paintMarker(QPainter &painter, const QRectF &cell, const QString &kind, Draw draw)
{
    if (painter.device()->devType() != QInternal::Widget)
        return draw(painter, cell.center());

    const double ratio = painter.device()->devicePixelRatio();
    const QSizeF size = cell.size() + QSizeF(8, 8);
    const QString key = kind + QString::number(size.width() * ratio);
    QPixmap marker;
    if (!QPixmapCache::find(key, &marker)) {
        marker = QPixmap((size * ratio).toSize());
        marker.setDevicePixelRatio(ratio);
        marker.fill(Qt::transparent);
        QPainter onMarker(&marker);
        onMarker.setRenderHint(QPainter::Antialiasing);
        draw(onMarker, QRectF({}, size).center());
        onMarker.end();
        QPixmapCache::insert(key, marker);
    }
    painter.drawPixmap(cell.topLeft() - QPointF(4, 4), marker);
}

void paintDot(QPainter &target, const QRectF &cell)
{
    paintMarker(target, cell, "dot",
                [radius = std::max(cell.width() * 0.22, 1.2)](QPainter &painter, QPointF centre) {
                    painter.setPen(Qt::NoPen);
                    painter.setBrush(QColor(SecondColour));
                    painter.drawEllipse(centre, radius, radius);
                });
}

void paintDiamond(QPainter &target, const QRectF &cell, const QBrush &brush, double weight)
{
    const double r = std::max(cell.width() * 0.48, 3.5);
    paintMarker(target, cell,
                QString(brush == Qt::NoBrush ? "open diamond %1 " : "diamond %1 ").arg(weight),
                [&](QPainter &painter, QPointF c) {
                    painter.setPen(QPen(Outline, weight));
                    painter.setBrush(brush);
                    painter.drawPolygon(QPolygonF{{c - QPointF(r, 0), c - QPointF(0, r),
                                                   c + QPointF(r, 0), c + QPointF(0, r)}});
                });
}

void paintGraphPaper(QPainter &painter, const PlotFrame &frame, const QPalette &palette)
{
    const QRectF &area = frame.area;
    painter.fillRect(area, palette.base());
    const auto inkAt = [&](int coordinate) {
        return QColor(over(palette.base().color().rgb(), palette.text().color().rgb(),
                           coordinate == 0 ? 80 : qRound(26 * frame.weight)));
    };
    const int stride = frame.gridStride();
    for (int x = ceilDiv(frame.cells.left, stride) * stride; x <= frame.cells.right; x += stride)
        painter.fillRect(QRectF(frame.toView(Point{x, 0}).x() - 0.5, area.top(), 1, area.height()),
                         inkAt(x));
    for (int y = ceilDiv(frame.cells.top, stride) * stride; y <= frame.cells.bottom; y += stride)
        painter.fillRect(QRectF(area.left(), frame.toView(Point{0, y}).y() - 0.5, area.width(), 1),
                         inkAt(y));
}

void paintPixelGrid(QPainter &painter, const PlotFrame &frame, const QPalette &palette)
{
    const QRectF &area = frame.area;
    const QColor faint(over(palette.base().color().rgb(), palette.text().color().rgb(),
                            frame.cellSize >= 8 ? qRound(34 * frame.weight) : 16));
    const auto paintColumns = [&](QPainter &target, const QRectF &box) {
        target.fillRect(box, palette.base());
        for (int i = 0; i <= frame.cells.width(); ++i)
            target.fillRect(QRectF(box.left() + i * frame.cellSize, box.top(), 1, box.height()),
                            faint);
    };
    // Tall thin lines miss the cache at each pixel, so on a screen one strip of them is repeated.
    if (const double ratio = painter.device()->devicePixelRatio();
        painter.device()->devType() == QInternal::Widget && ratio == std::floor(ratio)) {
        constexpr int StripHeight = 8;
        QPixmap strip((QSizeF(area.width() + 1, StripHeight) * ratio).toSize());
        strip.setDevicePixelRatio(ratio);
        QPainter onStrip(&strip);
        paintColumns(onStrip, {0, 0, area.width(), StripHeight});
        onStrip.end();
        for (int y = 0; y < area.height(); y += StripHeight) {
            const double rows = std::min<double>(StripHeight, area.height() - y);
            painter.drawPixmap(area.topLeft() + QPointF(0, y), strip,
                               QRectF(0, 0, strip.width(), rows * ratio));
        }
    } else {
        paintColumns(painter, area);
    }
    for (int i = 0; i <= frame.cells.height(); ++i)
        painter.fillRect(QRectF(area.left(), area.top() + i * frame.cellSize, area.width(), 1),
                         faint);
}

void paintAxes(QPainter &painter, const PlotFrame &frame, const QPalette &palette,
               NumberWriter *numbers)
{
    (frame.isGraphPaper ? paintGraphPaper : paintPixelGrid)(painter, frame, palette);
    const QRectF &area = frame.area;
    const QFontMetricsF metrics(painter.font(), painter.device());
    const double line = metrics.height();
    const double wide = std::max(metrics.horizontalAdvance(written(frame.cells.left)),
                                 metrics.horizontalAdvance(written(frame.cells.right)));
    const auto label = [&](QPointF at, int alignment, const QString &text) {
        if (numbers)
            numbers->draw(painter, QRectF(at, at), alignment | Qt::TextDontClip, text);
        else
            painter.drawText(QRectF(at, at), alignment | Qt::TextDontClip, text);
    };
    painter.setPen(palette.windowText().color());
    const int xStride = frame.axisStride(wide + 8);
    for (int x = ceilDiv(frame.cells.left, xStride) * xStride; x <= frame.cells.right;
         x += xStride) {
        if (const double at = frame.toView(Point{x, 0}).x(); at + wide / 2 < area.right())
            label({at, area.bottom() + 1}, Qt::AlignHCenter | Qt::AlignTop, written(x));
    }
    const int yStride = frame.axisStride(line + 1);
    for (int y = ceilDiv(frame.cells.top, yStride) * yStride; y <= frame.cells.bottom;
         y += yStride) {
        // The axis's own name stands just above the area.
        if (const double at = frame.toView(Point{0, y}).y(); at - line / 4 > area.top())
            label({area.left() - 3, at}, Qt::AlignRight | Qt::AlignVCenter, written(y));
    }
    label({area.right() + 3, area.bottom() + 1}, Qt::AlignLeft | Qt::AlignTop, "x");
    label({area.left() - 3, area.top() - 2}, Qt::AlignRight | Qt::AlignBottom,
          frame.yUp ? "y↑" : "y↓");
}

} // namespace

int Plot::focus() const
{
    if (current >= 0)
        return current;
    return comparison && !comparison->differences().empty()
               ? comparison->differences().front().index
               : 0;
}

std::pair<int, int> Plot::visibleIndices(const PlotFrame &frame) const
{
    const int reach = int(frame.cells.width() + frame.cells.height());
    return {std::max(focus() - reach, 0), std::min(focus() + reach, trace->steps())};
}

PlotFrame Plot::frameIn(const QRectF &box, const QFont &font) const
{
    const QFontMetricsF metrics(font);
    const Rect bounds = trace->figure().bounds();
    const qsizetype digits =
        std::max({written(bounds.top - 5).size(), written(bounds.bottom + 5).size(), qsizetype(2)});
    const QRectF room =
        box.adjusted(double(digits) * metrics.horizontalAdvance('0') + 7, metrics.height() + 4,
                     -metrics.horizontalAdvance('x') - 4, -metrics.height() - 1);
    if (!trace->figure().topic->isOnPixels())
        return PlotFrame::graphPaper(room, bounds, yUp, weight);
    if (trace->asWorked()) {
        return PlotFrame::fitting(room, bounds, trace->pixels()[focus()], 2,
                                  yUp && trace->figure().grid.isEmpty(), weight);
    }
    return PlotFrame::fitting(room, bounds, trace->pixels()[focus()],
                              explainsStep ? 2.4 * metrics.height() : 3, yUp, weight);
}

int Plot::indexNear(Point pixel, const PlotFrame &frame) const
{
    if (trace->asWorked()) {
        const auto found = std::ranges::find(trace->pixels(), pixel);
        return frame.isGraphPaper || found == trace->pixels().end()
                   ? -1
                   : int(found - trace->pixels().begin());
    }
    const auto [first, last] = visibleIndices(frame);
    int nearest = -1;
    int least = 3;
    for (int index = first; index <= last; ++index) {
        std::vector<Point> places = trace->mirrorsOf(trace->pixels()[index]);
        if (comparison)
            places.push_back(comparison->second().pixels()[comparison->matching(index)]);
        for (const Point place : places) {
            if (const int distance = std::abs(place.x - pixel.x) + std::abs(place.y - pixel.y);
                distance < least) {
                least = distance;
                nearest = index;
            }
        }
    }
    return nearest;
}

void Plot::paint(QPainter &painter, const PlotFrame &frame, const QPalette &palette,
                 NumberWriter *numbers) const
{
    paintAxes(painter, frame, palette, numbers);
    if (const WorkedTrace *worked = trace->asWorked()) {
        Diagram diagram = worked->givenDiagram();
        if (current >= 0)
            diagram += worked->diagramAt(current);
        else if (!hidesLater)
            diagram += worked->finalDiagram();
        return paintDiagram(painter, frame, palette, diagram);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintLegend(painter, frame, palette);
    painter.setClipRect(frame.area, Qt::IntersectClip);
    paintPixels(painter, frame);
    if (workers > 0 && trace->asLine())
        paintParts(painter, frame);
    paintCurve(painter, frame, palette);

    if (current >= 0) {
        const Point pixel = showsFirst || !comparison
                                ? trace->pixels()[current]
                                : comparison->second().pixels()[comparison->matching(current)];
        painter.setPen(QPen(palette.text(), 2 * weight));
        painter.setBrush(Qt::NoBrush);
        for (const Point mirror : trace->mirrorsOf(pixel))
            painter.drawRect(frame.boxOf(mirror));
    }
    if (explainsStep && current > 0)
        paintChoice(painter, frame, palette, trace->choiceAt(current), curveIn(frame));
    if (wrongPixel) {
        const QRectF box = frame.boxOf(*wrongPixel).adjusted(2, 2, -2, -2);
        painter.setPen(QPen(QColor(0xe0303a), 2.5 * weight));
        painter.drawLines(
            {QLineF(box.topLeft(), box.bottomRight()), QLineF(box.topRight(), box.bottomLeft())});
    }
    painter.restore();
}

QPolygonF Plot::curveIn(const PlotFrame &frame) const
{
    // Only the part near the frame is drawn: QPainter is not reliable far outside its device.
    const auto [first, last] = visibleIndices(frame);
    QPolygonF curve;
    for (const QPointF point : trace->curveAlong(first, last, frame.cellSize))
        curve << frame.toView(point);
    return curve;
}

void Plot::paintCurve(QPainter &painter, const PlotFrame &frame, const QPalette &palette) const
{
    painter.setPen(QPen(palette.text(), weight > 1 ? 1.5 * weight : 1));
    if (!hidesCurve)
        painter.drawPolyline(curveIn(frame));

    painter.setBrush(palette.base());
    const Figure &figure = trace->figure();
    for (const Topic::Handle &handle : figure.topic->handles(figure)) {
        if (handle.isDrawn && frame.cells.contains(handle.at) && workers == 0)
            painter.drawEllipse(frame.toView(handle.at), 3 * weight, 3 * weight);
    }
}

void Plot::paintPixels(QPainter &painter, const PlotFrame &frame) const
{
    const auto [first, visibleLast] = visibleIndices(frame);
    const int last = hidesLater ? std::min(visibleLast, current) : visibleLast;
    for (int index = first; index <= last && showsFirst; ++index) {
        const QColor traced = stageColour(trace->stageAt(index));
        const QColor mirrored(traced.red(), traced.green(), traced.blue(), 90);
        for (const Point pixel : trace->mirrorsOf(trace->pixels()[index])) {
            if (frame.cells.contains(pixel))
                paintSquare(painter, frame.boxOf(pixel),
                            pixel == trace->pixels()[index] ? traced : mirrored);
        }
    }
    for (int index = first; index <= last && comparison; ++index) {
        const Point second = comparison->second().pixels()[comparison->matching(index)];
        if (!frame.cells.grown(1).contains(second))
            continue;
        const bool differs = second != trace->pixels()[index];
        if (!showsFirst)
            paintSquare(painter, frame.boxOf(second), QColor(SecondColour));
        if (differs && showsFirst)
            paintDiamond(painter, frame.boxOf(trace->pixels()[index]), Qt::NoBrush, frame.weight);
        if (differs && showsSecond)
            paintDiamond(painter, frame.boxOf(second), QColor(SecondColour), frame.weight);
        else if (showsSecond && showsFirst)
            paintDot(painter, frame.boxOf(second));
    }
}

void Plot::paintParts(QPainter &painter, const PlotFrame &frame) const
{
    constexpr std::array<QRgb, 4> Colours{FirstColour, 0xff7fd08a, 0xffe7c65a, 0xffd49ae6};
    int worker = 0;
    for (const Line &part : partition(trace->asLine()->line(), workers)) {
        const QColor colour(Colours[worker++ % Colours.size()]);
        for (const Point pixel : part.clippedTo(frame.cells))
            paintSquare(painter, frame.boxOf(pixel), colour);
        painter.setPen(Outline);
        if (!part.empty() && frame.cells.contains(*part.begin()))
            painter.drawText(frame.boxOf(*part.begin()), Qt::AlignCenter | Qt::TextDontClip,
                             QString::number(worker));
    }
}

void Plot::paintLegend(QPainter &painter, const PlotFrame &frame, const QPalette &palette) const
{
    const QFontMetricsF metrics(painter.font(), painter.device());
    const double size = metrics.height() - 2;
    QRectF key(frame.area.left() + 2, frame.area.top() - size - 3, size, size);
    const auto caption = [&](const QString &text) {
        painter.setPen(palette.windowText().color());
        painter.drawText(key.translated(size + 3, 0), Qt::AlignVCenter | Qt::TextDontClip, text);
        key.translate(size + metrics.horizontalAdvance(text) + 12, 0);
    };
    QStringList names = trace->stages();
    if (names.isEmpty())
        names.append(trace->algorithm().name);
    for (int stage = 0; stage < names.size() && showsFirst; ++stage) {
        paintSquare(painter, key, stageColour(stage));
        caption(names[stage]);
    }
    if (explainsStep && current > 0) {
        paintMidpoint(painter, key.center(), palette, weight);
        caption(Tr::tr("midpoint of the candidates"));
    }
    if (!comparison || !showsSecond)
        return;
    if (showsFirst)
        paintDot(painter, key.adjusted(-3, -3, 3, 3));
    else
        paintSquare(painter, key, QColor(SecondColour));
    caption(comparison->second().algorithm().name);
    if (!comparison->differences().empty()) {
        paintDiamond(painter, key, QColor(SecondColour), frame.weight);
        caption(Tr::tr("differs"));
    }
}

} // namespace octant
