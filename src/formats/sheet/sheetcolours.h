#pragma once

#include "formats/sheet/sheet.h"

/// The last steps in making a sheet, once its frames have their places.
namespace octant {

/// Gives \a sheet a table that serves all its pictures and the gaps between them. If there is
/// none, the pictures become ARGB32, and that is added to its losses.
void chooseColourTable(SpriteSheet &sheet);

/// Takes \a wanted, or white where \a format has no transparency and the sheet has some.
void chooseBackground(SpriteSheet &sheet, const Format &format, std::optional<QRgb> wanted);

} // namespace octant
