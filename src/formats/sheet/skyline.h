#pragma once

#include <QList>
#include <QRect>

namespace octant {

/// Packs boxes into a strip \a width wide, which none of them exceeds, and as low as it can be.
/// Gives their corners, in their order. The time grows in proportion to their number, as long as
/// they are small beside the strip.
QList<QPoint> packIntoStrip(const QList<QSize> &sizes, int width);

} // namespace octant
