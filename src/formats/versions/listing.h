#pragma once

#include "formats/codecs/format.h"

namespace octant {

/// All that a file holds, as one fact a line, for a tool that compares lines. It does not name the
/// file and is never translated. A changed pixel changes the line of its cel and no other.
QString listingOf(const Loaded &file);

} // namespace octant
