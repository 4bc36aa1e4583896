#pragma once

#include "formats/sheet/sheetoptions.h"
#include "support/result.h"

#include <QList>
#include <QRect>

namespace octant {

/// A box that wants a place on a sheet.
struct SheetBox
{
    QSize size;
    int piece = 0; ///< a box of another piece than the one before may begin a row or a column
};

struct SheetPlaces
{
    QSize size;            ///< of the sheet
    QList<QPoint> corners; ///< of the boxes, in their order
};

/// Refuses boxes that do not fit a fixed size or the limits, and says what they would need.
/// The same boxes always get the same places.
Result<SheetPlaces> placeBoxes(const QList<SheetBox> &boxes, const SheetGeometry &geometry);

} // namespace octant
