#include "formats/sheet/packing.h"

#include "document/limits.h"
#include "formats/sheet/skyline.h"
#include "support/tr.h"

#include <bit>
#include <cmath>

// Inside this file every box has the shape padding added to its right and below it, and so has the
// room for them, which leaves the padding only between boxes. Layouts that go down the sheet are
// those that go across it, transposed.
namespace octant {
namespace {

// What the sheet's side is longer than the room for padded boxes.
int marginOf(const SheetGeometry &geometry)
{
    return 2 * geometry.borderPadding - geometry.shapePadding;
}

SheetGeometry transposed(SheetGeometry geometry)
{
    std::swap(geometry.width, geometry.height);
    std::swap(geometry.columns, geometry.rows);
    return geometry;
}

// The smallest sheet that holds the boxes, rounded up where a power of two is wanted.
SheetPlaces placesOf(const QList<QPoint> &corners, const QList<SheetBox> &boxes,
                     const SheetGeometry &geometry)
{
    QSize used(0, 0);
    for (int index = 0; index < boxes.size(); ++index)
        used = used.expandedTo(QSize(corners[index].x(), corners[index].y()) + boxes[index].size);
    const auto side = [&](int length, int fixed) {
        const int needed = length + marginOf(geometry);
        if (fixed > 0)
            return std::max(fixed, needed);
        return geometry.powerOfTwo ? int(std::bit_ceil(unsigned(needed))) : needed;
    };
    return {{side(used.width(), geometry.width), side(used.height(), geometry.height)}, corners};
}

SheetPlaces inRows(const QList<SheetBox> &boxes, const SheetGeometry &geometry, bool wraps)
{
    QList<QPoint> corners;
    QPoint next;
    int rowHeight = 0;
    int inRow = 0;
    for (int index = 0; index < boxes.size(); ++index) {
        const SheetBox &box = boxes[index];
        const bool isFull =
            (geometry.columns > 0 && inRow == geometry.columns)
            || (geometry.width > 0
                && next.x() + box.size.width() + marginOf(geometry) > geometry.width);
        const bool beginsPiece = geometry.columns == 0 && geometry.width == 0 && index > 0
                                 && box.piece != boxes[index - 1].piece;
        if (wraps && inRow > 0 && (isFull || beginsPiece)) {
            next = {0, next.y() + std::exchange(rowHeight, 0)};
            inRow = 0;
        }
        corners.append(next);
        next.rx() += box.size.width();
        rowHeight = std::max(rowHeight, box.size.height());
        ++inRow;
    }
    return placesOf(corners, boxes, geometry);
}

// From a square up to a sheet four times as wide as it is high.
QList<int> stripWidthsToTry(const QList<QSize> &sizes, const SheetGeometry &geometry)
{
    const int widest = std::ranges::max(sizes, {}, &QSize::width).width();
    const auto stripOf = [&](int side) {
        return std::max(std::min(side, limits::Side) - marginOf(geometry), widest);
    };
    if (geometry.width > 0)
        return {stripOf(geometry.width)};

    double area = 0;
    for (const QSize size : sizes)
        area += double(size.width()) * size.height();
    const int square = int(std::sqrt(area)) + marginOf(geometry);
    if (geometry.powerOfTwo) {
        const int side =
            int(std::bit_ceil(unsigned(std::max(square, widest + marginOf(geometry)))));
        return {stripOf(side / 2), stripOf(side), stripOf(side * 2)};
    }
    constexpr int Steps = 8;
    QList<int> widths;
    for (int step = 0; step <= Steps; ++step)
        widths.append(stripOf(square + square * step / Steps));
    widths.erase(std::ranges::unique(widths).begin(), widths.end());
    return widths;
}

SheetPlaces packed(const QList<SheetBox> &boxes, const SheetGeometry &geometry)
{
    QList<QSize> sizes;
    std::ranges::transform(boxes, std::back_inserter(sizes), &SheetBox::size);
    QList<SheetPlaces> tried;
    for (const int width : stripWidthsToTry(sizes, geometry))
        tried.append(placesOf(packIntoStrip(sizes, width), boxes, geometry));

    // The least area wins, then the squarest, then the one that lies on its long side.
    return std::ranges::min(tried, {}, [](const SheetPlaces &places) {
        const int width = places.size.width();
        const int height = places.size.height();
        return std::tuple(height > limits::Side, qint64(width) * height, std::max(width, height),
                          height);
    });
}

bool goesDown(const SheetGeometry &geometry)
{
    if (geometry.layout == SheetLayout::Packed)
        return geometry.width == 0 && geometry.height > 0;
    return geometry.layout == SheetLayout::Vertical || geometry.layout == SheetLayout::Columns;
}

// Refuses early what could overflow a coordinate.
Status checkLengths(const QList<SheetBox> &boxes, const SheetGeometry &geometry)
{
    const int longest = std::max(
        {geometry.width, geometry.height, geometry.borderPadding, geometry.shapePadding, 1});
    qint64 area = 0;
    for (const SheetBox &box : boxes)
        area += qint64(box.size.width()) * box.size.height();
    if (const Status fits = limits::checkSize(longest, 1); !fits)
        return fits;
    const auto side = qint64(std::sqrt(area));
    const qint64 spread = geometry.shapePadding * (boxes.size() - 1);
    return area > limits::Pixels || spread > limits::Pixels
               ? limits::checkSize(std::max(side + 1, spread), side + 1)
               : Done{};
}

} // namespace

Result<SheetPlaces> placeBoxes(const QList<SheetBox> &boxes, const SheetGeometry &geometry)
{
    if (const Status possible = checkLengths(boxes, geometry); !possible)
        return possible.error();

    const bool down = goesDown(geometry);
    const SheetGeometry across = down ? transposed(geometry) : geometry;
    QList<SheetBox> padded = boxes;
    for (SheetBox &box : padded) {
        box.size += QSize(geometry.shapePadding, geometry.shapePadding);
        if (down)
            box.size.transpose();
    }
    const bool wraps =
        geometry.layout == SheetLayout::Rows || geometry.layout == SheetLayout::Columns;
    SheetPlaces places = geometry.layout == SheetLayout::Packed ? packed(padded, across)
                                                                : inRows(padded, across, wraps);
    if (down)
        places.size.transpose();
    for (QPoint &corner : places.corners)
        corner = (down ? corner.transposed() : corner)
                 + QPoint(geometry.borderPadding, geometry.borderPadding);

    const QSize size = places.size;
    if ((geometry.width > 0 && size.width() > geometry.width)
        || (geometry.height > 0 && size.height() > geometry.height))
        return Error{
            Tr::tr("The frames need a sheet of %1×%2 pixels, which is more than its fixed size.")
                .arg(size.width())
                .arg(size.height())};
    if (const Status fits = limits::checkSize(size.width(), size.height()); !fits)
        return fits.error();
    return places;
}

} // namespace octant
