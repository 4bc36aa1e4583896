#pragma once

#include "formats/format.h"

namespace octant {

Format pngFormat();

} // namespace octant
