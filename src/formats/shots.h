#pragma once

#include "formats/pieces.h"
#include "formats/sheet/sheetoptions.h"

namespace octant {

/// A part of the canvas in one frame.
struct Shot
{
    int frame = 0;
    Rect box; ///< empty where a slice is hidden
};

/// The canvas without the border that is empty in every frame. Where a background layer shows,
/// the colour of its first pixel counts as empty. An empty sprite keeps its canvas.
Rect trimmedCanvas(const Sprite &sprite, Trim trim);

/// The cells of the sprite's grid that lie wholly in the shot, row by row.
QList<Shot> gridShots(const Sprite &sprite, Shot shot);

bool showsNothing(const Sprite &sprite, Shot shot);

/// Gives \a sprite a frame for each of \a shots, with its box moved to the corner of a canvas that
/// is large enough for all. Its layers become plain pixels, and its tags and slices go.
void keepShots(Sprite &sprite, const QList<Shot> &shots);

} // namespace octant
