#pragma once

#include "formats/sheet/sheet.h"

namespace octant {

/// The description of a sheet, with Aseprite's keys, order and line breaks. An empty \a imageName
/// is left out. Fails if frames that are keyed by name share one.
Result<QByteArray> sheetJson(const SpriteSheet &sheet, const QString &imageName);

} // namespace octant
