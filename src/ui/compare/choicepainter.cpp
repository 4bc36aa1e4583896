#include "ui/compare/choicepainter.h"

#include <QPainter>
#include <QPalette>

namespace octant {
namespace {

// Labels go to the right of a column of candidates, and above or below a row of them.
QRectF labelBox(const PlotFrame &frame, Point candidate, bool isLeft, bool inColumn, QSizeF size)
{
    const QRectF cell = frame.boxOf(candidate);
    QRectF box({}, size);
    if (inColumn) {
        box.moveCenter(cell.center());
        if (cell.right() + size.width() + 4 < frame.area.right())
            box.moveLeft(cell.right() + 3);
        else
            box.moveRight(cell.left() - 3);
        return box;
    }
    box.moveBottomLeft(
        {isLeft ? cell.right() - size.width() - 2 : cell.left() + 2, cell.top() - 3});
    if (box.top() < frame.area.top())
        box.moveTop(cell.bottom() + 3);
    box.moveLeft(
        std::max(std::min(box.left(), frame.area.right() - size.width()), frame.area.left()));
    return box;
}

} // namespace

void paintMidpoint(QPainter &painter, QPointF at, const QPalette &palette)
{
    painter.setPen(QPen(palette.text(), 1));
    painter.setBrush(palette.base());
    painter.drawRect(QRectF(at - QPointF(3, 3), QSizeF(6, 6)));
}

void paintChoice(QPainter &painter, const PlotFrame &frame, const QPalette &palette,
                 const Choice &choice)
{
    const QFontMetricsF metrics(painter.font(), painter.device());
    for (const bool isLower : {true, false}) {
        const Point candidate = isLower ? choice.lower() : choice.upper();
        const QColor colour(isLower ? 0x1f9d55 : 0xc2339b);
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(palette.text(), 1, Qt::DashLine));
        painter.drawRect(frame.boxOf(candidate));
        painter.setPen(QPen(colour, 3, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(frame.toView(candidate), frame.toView(choice.onCurve));
        painter.drawEllipse(frame.toView(candidate), 2, 2);

        const QString text = isLower ? "d_lower = " + decimal(choice.lowerDistance())
                                     : "d_upper = " + decimal(choice.upperDistance());
        const QRectF box =
            labelBox(frame, candidate, candidate.x < choice.midpoint().x(),
                     choice.kept.x == choice.moved.x, metrics.size(0, text) + QSizeF(8, 2));
        painter.setPen(QPen(colour, 1.5));
        painter.setBrush(palette.base());
        painter.drawRoundedRect(box, 3, 3);
        painter.setPen(palette.text().color());
        painter.drawText(box, Qt::AlignCenter, text);
    }
    paintMidpoint(painter, frame.toView(choice.midpoint()), palette);
}

} // namespace octant
