#pragma once

#include "raster/region.h"

namespace octant {

struct Brush
{
    enum class Tip { Round, Square };

    int size = 1;
    Tip tip = Tip::Round;

    /// The pixels that the brush covers at (0, 0). An even size reaches further up and left.
    Region footprint() const;

    friend constexpr bool operator==(Brush, Brush) = default;
};

/// All that \a brush covers at the pixels of \a path: thick lines and curves, with whole joints.
/// To clip exactly, clip the path to clip.grown(brush.size).
Region thickened(const Region &path, Brush brush, Rect clip = Rect::everything());

} // namespace octant
