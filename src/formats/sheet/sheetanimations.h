#pragma once

#include "formats/pieces.h"
#include "formats/sheet/sheet.h"

namespace octant {

/// Gives \a sheet an animation for each tag of \a piece, which is of its last sprite, or one for
/// the whole piece if that has no tag. \a starts has the index among the sheet's frames at which
/// each of the piece's begins, and then the end.
void addAnimations(SpriteSheet &sheet, const Piece &piece, const QList<int> &starts,
                   bool hasSeveralSprites);

} // namespace octant
