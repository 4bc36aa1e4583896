#pragma once

#include "document/pixelops.h"
#include "document/state.h"

namespace octant::edits {

/// Makes \a box the canvas. Pixels outside it stay in their cels.
Status setCanvas(State &state, Rect box);

/// Makes the canvas the smallest box around what any frame shows.
Status trim(State &state);

Status scale(State &state, QSize size);
void turnSprite(State &state, Turn turn);

/// Cuts the current frame, a sheet, into frames by a grid. Empty cells at its end are left out.
Status cutIntoFrames(State &state, QSize cell, int gap);

/// These two act on every layer and frame.
void replaceColour(State &state, QRgb from, QRgb to);
Status mapToPalette(State &state);

} // namespace octant::edits
