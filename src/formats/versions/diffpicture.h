#pragma once

#include "formats/versions/differences.h"

namespace octant {

/// How the third panel marks a pixel that looks different, and one that changed only in a cel that
/// is hidden or covered there.
constexpr QRgb VisibleChangeColour = 0xffe6007e;
constexpr QRgb HiddenChangeColour = 0xff0072e6;

/// Three panels for each frame that was added, removed or drawn on: before, after, and the changed
/// pixels on a faint copy. Small sprites are enlarged. It is null if there is no such frame.
/// An error gives only the cause.
Result<QImage> drawDifferences(const Sprite &before, const Sprite &after,
                               const QList<SpriteDifference> &differences);

} // namespace octant
