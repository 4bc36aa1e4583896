#pragma once

#include "document/state.h"

namespace octant::edits {

/// Each acts on the current layer, with all that it holds if it is a group.

/// Adds an empty layer above it, or at the top inside it if it is a group.
Status addLayer(State &state);

/// Puts it into a new group.
Status groupLayer(State &state);

Status duplicateLayer(State &state);
Status deleteLayer(State &state);

/// One place up or down the list, into and out of open groups.
Status raiseLayer(State &state);
Status lowerLayer(State &state);

Status mergeDown(State &state);

} // namespace octant::edits
