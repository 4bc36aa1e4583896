#include "handouts/diagrampainter.h"

#include "handouts/plot.h"
#include "raster/clip.h"

#include <QPainter>

namespace octant {
namespace {

class DiagramPainter
{
public:
    DiagramPainter(QPainter &painter, const PlotFrame &frame, const QPalette &palette)
        : m_painter(painter), m_frame(frame), m_palette(palette),
          m_metrics(painter.font(), painter.device())
    {}

    void paintLegend(const QList<Diagram::Key> &legend)
    {
        const double size = m_metrics.height() - 2;
        QRectF key(m_frame.area.left() + 2, m_frame.area.top() - size - 3, size, size);
        for (const Diagram::Key &each : legend) {
            paintShape(key, each.shape, colourOf(each.tone));
            m_painter.setPen(m_palette.windowText().color());
            m_painter.drawText(key.translated(size + 3, 0), Qt::AlignVCenter | Qt::TextDontClip,
                               each.name);
            key.translate(size + m_metrics.horizontalAdvance(each.name) + 12, 0);
        }
    }

    void paint(const Diagram::Cell &cell)
    {
        if (!m_frame.cells.contains(cell.at))
            return;
        const QRectF box = m_frame.boxOf(cell.at);
        QColor colour = colourOf(cell.tone);
        colour.setAlphaF(float(std::clamp(cell.intensity, 0.0, 1.0)));
        paintShape(box, cell.shape, colour);
        if (cell.label.isEmpty() || m_metrics.horizontalAdvance(cell.label) > box.width() - 1
            || m_metrics.ascent() > box.height())
            return;
        QColor ink = m_palette.text().color();
        if (cell.shape == Diagram::Cell::Shape::Square && cell.intensity > 0.6)
            ink = colour.lightness() > 110 ? Qt::black : Qt::white;
        m_painter.setPen(ink);
        m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, cell.label);
    }

    void paint(const Diagram::Path &path)
    {
        using Path = Diagram::Path;
        QPolygonF points;
        for (const QPointF point : path.points)
            points << m_frame.toView(point);
        // Dashes take as long as the whole line, however little of it is seen.
        constexpr double LongestDashed = 20'000;
        const QRectF box = points.boundingRect();
        const bool isDashed =
            path.stroke == Path::Stroke::Dashed && box.width() + box.height() < LongestDashed;
        QColor colour = colourOf(path.tone);
        m_painter.setPen(
            QPen(colour, (path.stroke == Path::Stroke::Thick ? 2.5 : 1) * m_frame.weight,
                 isDashed ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        colour.setAlpha(60);
        m_painter.setBrush(path.form == Path::Form::Shaded ? QBrush(colour) : Qt::NoBrush);
        if (path.form == Path::Form::Open)
            m_painter.drawPolyline(points);
        else
            m_painter.drawPolygon(points);
        if (path.tone != Diagram::Tone::Faint)
            keepLabelsOff(points, path.form != Path::Form::Open);
    }

    void paint(const Diagram::Dot &dot)
    {
        const QPointF at = m_frame.toView(dot.at);
        if (!m_frame.area.contains(at))
            return;
        const double radius = 3.5 * m_frame.weight;
        if (dot.isDrawn) {
            m_painter.setPen(m_palette.base().color());
            m_painter.setBrush(colourOf(dot.tone));
            m_painter.drawEllipse(at, radius, radius);
        }
        if (dot.label.isEmpty())
            return;
        QRectF box(0, 0, m_metrics.horizontalAdvance(dot.label) + 2, m_metrics.height());
        box.moveCenter(at);
        if (dot.isDrawn)
            box = freePlaceAround(box, radius);
        m_labels.append(box);
        m_painter.setPen(
            (dot.tone == Diagram::Tone::Faint ? colourOf(dot.tone) : m_palette.text().color()));
        m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, dot.label);
    }

private:
    QColor colourOf(Diagram::Tone tone) const
    {
        switch (tone) {
        case Diagram::Tone::Given: break;
        case Diagram::Tone::Faint: return {0x90, 0x90, 0x98};
        case Diagram::Tone::First: return FirstColour;
        case Diagram::Tone::Second: return SecondColour;
        case Diagram::Tone::Third: return {0x4c, 0xb8, 0x62};
        case Diagram::Tone::Fault: return {0xf0, 0x50, 0x58};
        }
        return m_palette.text().color();
    }

    void paintShape(const QRectF &box, Diagram::Cell::Shape shape, const QColor &colour)
    {
        const bool isFrame = shape == Diagram::Cell::Shape::Frame;
        m_painter.setPen(isFrame ? QPen(colour, 2 * m_frame.weight) : Qt::NoPen);
        m_painter.setBrush(isFrame ? Qt::NoBrush : QBrush(colour));
        if (isFrame)
            m_painter.drawRect(box.adjusted(1, 1, -1, -1));
        else if (shape == Diagram::Cell::Shape::Dot)
            m_painter.drawEllipse(box.center(), box.width() * 0.22, box.width() * 0.22);
        else
            m_painter.fillRect(box.width() >= 8 ? box.adjusted(1, 1, 0, 0) : box, colour);
    }

    void keepLabelsOff(const QPolygonF &points, bool isClosed)
    {
        for (qsizetype i = 1; i < points.size(); ++i)
            m_strokes.append({points[i - 1], points[i]});
        if (isClosed && !points.isEmpty())
            m_strokes.append({points.back(), points.front()});
    }

    // The nearest place at which a label is inside the plot and clear of the lines and of the
    // labels before it, or else the one at which least of it is lost.
    QRectF freePlaceAround(const QRectF &centred, double gap) const
    {
        constexpr int Rows = 3;
        constexpr double StrokeWidth = 2; // of what a line makes hard to read
        const double dx = centred.width() / 2 + gap;
        QRectF best;
        int leastCost = std::numeric_limits<int>::max();
        for (int row = 0; row < Rows && leastCost > 0; ++row) {
            const double dy = centred.height() * (row + 0.5) + 1;
            for (const QPointF shift : {QPointF(dx, -dy), {-dx, -dy}, {dx, dy}, {-dx, dy}}) {
                const QRectF box = centred.translated(shift);
                // A row farther from the dot is as bad as a line straight across the label.
                const double length = struckLength(box) + row * box.height();
                if (const int cost = lostArea(box) + qRound(StrokeWidth * length);
                    cost < leastCost) {
                    leastCost = cost;
                    best = box;
                }
            }
        }
        return best;
    }

    // The length of the lines that run through \a box.
    double struckLength(const QRectF &box) const
    {
        const ClipWindow window{{box.left(), box.top()}, {box.right(), box.bottom()}};
        double length = 0;
        for (const QLineF &stroke : m_strokes) {
            if (const auto part = clipLiangBarsky(
                    {{stroke.x1(), stroke.y1()}, {stroke.x2(), stroke.y2()}}, window))
                length += std::hypot(part->to.x - part->from.x, part->to.y - part->from.y);
        }
        return length;
    }

    // How much of \a box is outside the plot or on another label, in whole square pixels.
    int lostArea(const QRectF &box) const
    {
        const auto areaOf = [](const QRectF &part) { return part.width() * part.height(); };
        double lost = areaOf(box) - areaOf(box & m_frame.area);
        for (const QRectF &other : m_labels)
            lost += areaOf(box & other);
        return qRound(lost);
    }

    QPainter &m_painter;
    const PlotFrame &m_frame;
    const QPalette &m_palette;
    QFontMetricsF m_metrics;
    QList<QRectF> m_labels;
    QList<QLineF> m_strokes;
};

} // namespace

void paintDiagram(QPainter &painter, const PlotFrame &frame, const QPalette &palette,
                  const Diagram &diagram)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    DiagramPainter marks(painter, frame, palette);
    marks.paintLegend(diagram.legend);
    painter.setClipRect(frame.area, Qt::IntersectClip);
    for (const Diagram::Cell &cell : diagram.cells)
        marks.paint(cell);
    for (const Diagram::Path &path : diagram.paths)
        marks.paint(path);
    // A label without a dot cannot move, so the others must know where it is.
    for (const bool isDrawn : {false, true}) {
        for (const Diagram::Dot &dot : diagram.dots) {
            if (dot.isDrawn == isDrawn)
                marks.paint(dot);
        }
    }
    painter.restore();
}

} // namespace octant
