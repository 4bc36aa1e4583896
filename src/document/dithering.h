#pragma once

#include "document/pixelvalues.h"

namespace octant {

/// How a colour that the palette lacks is made of those that it has.
enum class Dithering {
    None,      ///< the nearest
    Ordered,   ///< a regular pattern of two, which holds still in an animation
    Diffusion, ///< Floyd and Steinberg's: each pixel's error is passed on to its neighbours
};

constexpr int UsualPatternSide = 4;

/// Where a pixel comes in Bayer's pattern, whose \a side is a power of two: above 0 and below 1,
/// in even steps.
double orderedThreshold(Point pixel, int side = UsualPatternSide);

/// The values for a bitmap of \a colours in an indexed \a sprite.
Bitmap dithered(const Bitmap &colours, const Sprite &sprite, Dithering dithering,
                ProgressShare progress = {}, int patternSide = UsualPatternSide);

} // namespace octant
