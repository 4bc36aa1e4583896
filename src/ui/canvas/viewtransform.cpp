#include "ui/canvas/viewtransform.h"

#include <array>
#include <cmath>

namespace octant {
namespace {

// Maps a box between grids: \a shrink of its cells make one, which then becomes \a grow cells.
Rect regridded(Rect box, int shrink, int grow)
{
    return {floorDiv(box.left, shrink) * grow, floorDiv(box.top, shrink) * grow,
            (floorDiv(box.right, shrink) + 1) * grow - 1,
            (floorDiv(box.bottom, shrink) + 1) * grow - 1};
}

} // namespace

Zoom Zoom::fitting(QSize image, QSize room)
{
    room = room.expandedTo({1, 1});
    const int times = std::min(room.width() / image.width(), room.height() / image.height());
    if (times >= 1)
        return magnified(times);
    return reduced(
        std::max(ceilDiv(image.width(), room.width()), ceilDiv(image.height(), room.height())));
}

Zoom Zoom::stepped(int stops) const
{
    constexpr std::array Stops{1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128};
    Zoom zoom = *this;
    for (int n = 0; n < std::abs(stops); ++n) {
        const bool reducing = zoom.m_reduction > 1 || (zoom.m_magnification == 1 && stops < 0);
        const int times = reducing ? zoom.m_reduction : zoom.m_magnification;
        const bool awayFromOne = reducing == (stops < 0);
        const int next = awayFromOne ? *std::upper_bound(Stops.begin(), Stops.end() - 1, times)
                                     : *(std::ranges::lower_bound(Stops, times) - 1);
        zoom = reducing ? reduced(next) : magnified(next);
    }
    return zoom;
}

QRect ViewTransform::toDevice(Rect pixels) const
{
    return pixels.isEmpty()
               ? QRect()
               : toQt(regridded(pixels, zoom.reduction(), zoom.magnification())).translated(origin);
}

Rect ViewTransform::toImage(const QRect &device) const
{
    return regridded(fromQt(device.translated(-origin)), zoom.magnification(), zoom.reduction());
}

ViewTransform ViewTransform::zoomedAt(Zoom next, QPointF anchor) const
{
    // Anchoring the middle of a device pixel keeps the same image pixel under it.
    const QPointF middle(std::floor(anchor.x()) + 0.5, std::floor(anchor.y()) + 0.5);
    return {next, (middle - toImage(middle) * next.factor()).toPoint()};
}

} // namespace octant
