#pragma once

#include "formats/sheet/sheet.h"

/// What a sheet's frames and animations are called where its options give no template.
namespace octant {

/// "{title} ({layer}) [{slice}] #{tag} {frame}.{extension}", with only the parts that apply.
NameTemplate usualFrameNames(const Piece &piece, bool hasSeveralFrames);

/// "{title}-{layer}-{slice}-{tag}", with only the parts that tell animations apart.
NameTemplate usualTagNames(const NameParts &parts, bool hasSeveralSprites);

} // namespace octant
