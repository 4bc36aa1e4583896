#pragma once

#include "formats/format.h"

namespace octant {

struct ExportOptions
{
    int scale = 1;
};

/// Writes a sprite in the format that the extension of \a path names.
Status exportSprite(const Sprite &sprite, const QString &path, const ExportOptions &options = {});

} // namespace octant
