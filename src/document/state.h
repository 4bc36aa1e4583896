#pragma once

#include "document/sprite.h"

namespace octant {

/// All that undo restores: the sprite, and the place in it where the user works.
struct State
{
    Sprite sprite;
    int layer = 0;
    int frame = 0;

    const Layer &currentLayer() const { return sprite.layers[layer]; }
    const Bitmap &pixels() const { return sprite.cel(layer, frame).pixels; }
    void setPixels(const Bitmap &pixels) { sprite.setPixels(layer, frame, pixels); }
};

} // namespace octant
