#pragma once

#include "document/state.h"

namespace octant::edits {

enum class NewFrame { Copy, Empty, Linked };

/// Adds a frame after the current one, inside the same tags, and moves to it.
Status addFrame(State &state, NewFrame contents);

Status deleteFrame(State &state);

/// Moves the current frame to another place. Tags stay where they are.
void moveFrame(State &state, int to);

/// Makes the current cel one with the cel before it, or its own again.
Status linkCel(State &state);
void unlinkCel(State &state);

} // namespace octant::edits
