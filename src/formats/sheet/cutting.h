#pragma once

#include "formats/pieces.h"
#include "formats/sheet/sheetoptions.h"

/// Which pixels of a frame go on a sheet.
namespace octant {

/// The smallest box around the pixels of \a picture that are neither transparent nor \a blank.
/// Empty if there are none.
QRect usedBox(const QImage &picture, QRgb blank = 0);

/// What any frame of \a sprite uses of its canvas.
QRect usedBox(const Sprite &sprite, bool trimsBackground);

/// The colour that trimming cuts off besides transparency: that of the first pixel, if \a sprite
/// shows a background layer.
QRgb backgroundColourOf(const Sprite &sprite, const QImage &picture);

/// The cells of \a grid that lie wholly in \a area, row by row.
QList<QRect> cellsIn(const QRect &area, Rect grid);

/// \a box, grown to whole cells of \a grid.
QRect grownToGrid(const QRect &box, Rect grid);

/// The pixels of \a box. What lies outside \a picture is transparent, for which an indexed picture
/// may have to become ARGB32.
QImage cutFrom(const QImage &picture, const QRect &box);

} // namespace octant
