#pragma once

#include "tools/tooltable.h"

namespace octant {

/// The tool that a press of \a pointer would use: the \a chosen one as it works on the current
/// layer, unless the keys, the place or the end of the pen call for another.
Tool toolForPress(const Tool &chosen, const ToolSettings &settings, const State &state,
                  const Pointer &pointer);

} // namespace octant
