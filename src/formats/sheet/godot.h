#pragma once

#include "formats/sheet/sheet.h"

namespace octant {

/// A SpriteFrames resource for Godot 4, as the text of a .tres file. \a imagePath leads from that
/// file's folder to the sheet's picture. An error gives only the cause.
Result<QByteArray> godotSpriteFrames(const SpriteSheet &sheet, const QString &imagePath);

} // namespace octant
