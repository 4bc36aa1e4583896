#pragma once

#include "document/blend.h"

namespace octant {

/// The colour that a mode makes of two opaque ones, by the W3C's compositing formulas.
QRgb mixColours(QRgb under, QRgb above, BlendMode mode);

} // namespace octant
