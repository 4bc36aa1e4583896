#include "handouts/plotframe.h"

#include <QtMath>

namespace octant {
namespace {

// The first of \a count cells: centred on the range if it fits, or else as near the focus as
// stays inside it.
int firstCell(int low, int high, int focus, int count)
{
    const int spare = count - (high - low + 1);
    return spare >= 0 ? low - spare / 2 : std::clamp(focus - count / 2, low, high - count + 1);
}

} // namespace

int labelStride(double cellSize, double labelSize)
{
    for (int decade = 1;; decade *= 10) {
        for (const int stride : {decade, 2 * decade, 5 * decade}) {
            if (stride * cellSize >= labelSize)
                return stride;
        }
    }
}

PlotFrame PlotFrame::fitting(const QRectF &room, Rect wanted, Point focus, double leastSize,
                             bool yUp, double weight)
{
    constexpr double Largest = 56;
    constexpr double Comfortable = 12;
    wanted = wanted.grown(1);
    const double fits =
        std::floor(std::min({room.width() / double(wanted.width()),
                             room.height() / double(wanted.height()), Largest * weight}));
    const double size = fits >= leastSize ? fits : std::max(leastSize, Comfortable);
    const int columns = std::max(int(room.width() / size), 1);
    const int rows = std::max(int(room.height() / size), 1);

    const Point corner{firstCell(wanted.left, wanted.right, focus.x, columns),
                       firstCell(wanted.top, wanted.bottom, focus.y, rows)};
    const QRectF area(std::floor(room.left()), std::floor(room.bottom() - rows * size),
                      columns * size, rows * size);
    return {area, Rect::ofSize(columns, rows).translated(corner), size, yUp, weight};
}

PlotFrame PlotFrame::graphPaper(const QRectF &room, Rect wanted, bool yUp, double weight)
{
    // The margin is for labels.
    wanted = wanted.grown(int(std::max(wanted.width(), wanted.height()) / 12));
    const QSizeF space = room.size().expandedTo({1, 1});
    const double size =
        std::min(space.width() / double(wanted.width()), space.height() / double(wanted.height()));
    constexpr double MostCells = 1e8;
    const int columns = qRound(std::min(space.width() / size - 0.499, MostCells));
    const int rows = qRound(std::min(space.height() / size - 0.499, MostCells));
    const Point corner{firstCell(wanted.left, wanted.right, wanted.left, columns),
                       firstCell(wanted.top, wanted.bottom, wanted.top, rows)};
    const QRectF area(room.left(), room.bottom() - rows * size, columns * size, rows * size);
    return {area, Rect::ofSize(columns, rows).translated(corner), size, yUp, weight, true};
}

int PlotFrame::gridStride() const
{
    constexpr double LeastGap = 14;
    return isGraphPaper ? labelStride(cellSize, LeastGap) : 1;
}

int PlotFrame::axisStride(double labelSize) const
{
    int stride = labelStride(cellSize, labelSize);
    while (stride % gridStride() != 0)
        stride = labelStride(1, stride + 1);
    return stride;
}

QPointF PlotFrame::fromView(QPointF view) const
{
    const QPointF cell = (view - area.topLeft()) / cellSize - QPointF(0.5, 0.5);
    return {cells.left + cell.x(), yUp ? cells.bottom - cell.y() : cells.top + cell.y()};
}

QPointF PlotFrame::toView(QPointF point) const
{
    const double row = yUp ? cells.bottom - point.y() : point.y() - cells.top;
    return area.topLeft() + QPointF(point.x() - cells.left + 0.5, row + 0.5) * cellSize;
}

QRectF PlotFrame::boxOf(Point pixel) const
{
    return {toView(pixel) - QPointF(cellSize, cellSize) / 2, QSizeF(cellSize, cellSize)};
}

Point PlotFrame::pixelAt(QPointF view) const
{
    const QPointF cell = (view - area.topLeft()) / cellSize;
    return {cells.left + qFloor(cell.x()),
            yUp ? cells.bottom - qFloor(cell.y()) : cells.top + qFloor(cell.y())};
}

} // namespace octant
