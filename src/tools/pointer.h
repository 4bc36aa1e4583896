#pragma once

#include "raster/geometry.h"

#include <QPointF>
#include <QtMath>

namespace octant {

/// A sample of the mouse, the pen or the keyboard's cursor, in image coordinates.
struct Pointer
{
    QPointF position;
    Qt::KeyboardModifiers modifiers = Qt::NoModifier;
    bool secondary = false; ///< the right button

    Point pixel() const { return {qFloor(position.x()), qFloor(position.y())}; }
};

} // namespace octant
