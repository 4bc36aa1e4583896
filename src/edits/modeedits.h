#pragma once

#include "document/dithering.h"
#include "document/state.h"

namespace octant::edits {

struct ModeChoice
{
    ColourMode mode = ColourMode::Rgba;
    /// For an indexed sprite: whether its palette is made of its colours, or stays as it is.
    bool makesPalette = true;
    Dithering dithering = Dithering::None;
    int patternSide = UsualPatternSide; ///< of ordered dithering
};

/// Converts every layer, locked or not, and every tile.
Status setColourMode(State &state, const ModeChoice &choice, ProgressShare progress = {});

/// A sprite of one layer and one frame, with a palette that suits \a mode.
Sprite newSprite(QSize size, QRgb background, ColourMode mode);

using BitmapChange = std::function<Bitmap(const Bitmap &values, ProgressShare progress)>;

/// Changes the values of all that has any: cels, reference pictures and tiles. Once cancelled it
/// stops, half done.
void changeAllValues(State &state, const BitmapChange &change, ProgressShare progress = {});

} // namespace octant::edits
