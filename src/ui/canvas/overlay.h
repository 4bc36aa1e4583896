#pragma once

#include "raster/region.h"
#include "ui/canvas/viewtransform.h"

#include <QList>

class QPainter;

namespace octant {

/// What the canvas draws above the picture, in image coordinates. None of it is ever saved.
struct Overlay
{
    Region cursor;      ///< the pixels that a click would touch
    QList<Point> marks; ///< pixels on which two methods differ

    /// Paints in device pixels, as far as \a exposed reaches.
    void paint(QPainter &painter, const ViewTransform &transform, const QRect &exposed) const;

    /// Boxes of device pixels that cover all in which the two look different.
    QList<QRect> changesFrom(const Overlay &other, const ViewTransform &transform) const;
};

} // namespace octant
