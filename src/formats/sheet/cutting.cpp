#include "formats/sheet/cutting.h"

#include "document/compositor.h"

namespace octant {
namespace {

// Where the cell of a grid begins that has \a position in it.
int cellStart(int position, int gridStart, int cellLength)
{
    return gridStart + int(floorDiv(position - gridStart, cellLength)) * cellLength;
}

} // namespace

QRect usedBox(const QImage &picture, QRgb blank)
{
    const QImage colours = picture.convertToFormat(QImage::Format_ARGB32);
    const auto isUsed = [blank](QRgb pixel) { return qAlpha(pixel) != 0 && pixel != blank; };
    QRect used;
    for (int y = 0; y < colours.height(); ++y) {
        const std::span<const QRgb> row = rowOf(colours, y);
        const auto first = std::ranges::find_if(row, isUsed);
        if (first == row.end())
            continue;
        const auto end = std::ranges::find_if(row.rbegin(), row.rend(), isUsed).base();
        used |= QRect(int(first - row.begin()), y, int(end - first), 1);
    }
    return used;
}

QRect usedBox(const Sprite &sprite, bool trimsBackground)
{
    QRect used;
    for (int frame = 0; frame < sprite.frameCount(); ++frame) {
        const QImage picture = flatten(sprite, frame);
        used |= usedBox(picture, trimsBackground ? backgroundColourOf(sprite, picture) : 0);
    }
    return used;
}

QRgb backgroundColourOf(const Sprite &sprite, const QImage &picture)
{
    const Layer &bottom = sprite.layers.front();
    return bottom.background && bottom.visible ? picture.pixel(0, 0) : 0;
}

QList<QRect> cellsIn(const QRect &area, Rect grid)
{
    if (grid.isEmpty())
        return {};
    const QSize cell = toQt(grid).size();
    const QPoint first(cellStart(area.left() + cell.width() - 1, grid.left, cell.width()),
                       cellStart(area.top() + cell.height() - 1, grid.top, cell.height()));
    QList<QRect> cells;
    for (int y = first.y(); y + cell.height() - 1 <= area.bottom(); y += cell.height()) {
        for (int x = first.x(); x + cell.width() - 1 <= area.right(); x += cell.width())
            cells.append({{x, y}, cell});
    }
    return cells;
}

QRect grownToGrid(const QRect &box, Rect grid)
{
    if (box.isEmpty() || grid.isEmpty())
        return box;
    const QSize cell = toQt(grid).size();
    const auto cellAt = [&](QPoint pixel) {
        return QRect({cellStart(pixel.x(), grid.left, cell.width()),
                      cellStart(pixel.y(), grid.top, cell.height())},
                     cell);
    };
    return cellAt(box.topLeft()) | cellAt(box.bottomRight());
}

QImage cutFrom(const QImage &picture, const QRect &box)
{
    if (box == picture.rect())
        return picture;
    // QImage::copy() fills what is outside with zeros, which as an index may be any colour.
    const bool zeroIsClear = picture.colorCount() == 0 || qAlpha(picture.color(0)) == 0;
    QImage part = picture.rect().contains(box) || zeroIsClear
                      ? picture.copy(box)
                      : picture.convertToFormat(QImage::Format_ARGB32).copy(box);
    if (part.isNull())
        throw std::bad_alloc();
    return part;
}

} // namespace octant
