#pragma once

#include "raster/geometry.h"

#include <QRect>

namespace octant {

constexpr QPoint toQt(Point point)
{
    return {point.x, point.y};
}
constexpr QRect toQt(Rect box)
{
    return {toQt(box.topLeft()), toQt(box.bottomRight())};
}
constexpr Point fromQt(QPoint point)
{
    return {point.x(), point.y()};
}
constexpr Rect fromQt(const QRect &box)
{
    return {box.left(), box.top(), box.right(), box.bottom()};
}
constexpr Rect boxOf(QSize size)
{
    return Rect::ofSize(size.width(), size.height());
}

} // namespace octant
