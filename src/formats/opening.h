#pragma once

#include "formats/format.h"

namespace octant {

/// Reads a picture file of any known format, recognised by its content.
Result<Loaded> openSprite(const QString &path);

} // namespace octant
