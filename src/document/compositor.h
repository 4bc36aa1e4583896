#pragma once

#include "document/sprite.h"

namespace octant {

/// Blends the visible layers of \a frame into \a region of \a picture, which has the sprite's size.
void composite(const Sprite &sprite, int frame, const Region &region, QImage &picture);

/// One frame as a single ARGB32 picture.
QImage flatten(const Sprite &sprite, int frame);

/// Covers every pixel in which a frame of one sprite may look different from a frame of another.
Region visibleChanges(const Sprite &before, int frameBefore, const Sprite &after, int frameAfter);

} // namespace octant
