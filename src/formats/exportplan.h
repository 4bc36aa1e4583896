#pragma once

#include "formats/exportpixels.h"
#include "formats/pieces.h"
#include "formats/registry.h"
#include "formats/sheet/sheetoptions.h"

namespace octant {

struct ExportOptions
{
    int scale = 1;
    std::optional<int> frame = {}; ///< from 0
    std::optional<int> tag = {};   ///< indices into the sprite's lists
    std::optional<int> layer = {};
    Region selection = {}; ///< empty for the whole canvas
    std::optional<QRgb> background = {};
    std::optional<SheetOptions> sheet = {};
    bool sequence = false;   ///< a numbered file for each frame
    QString sourceName = {}; ///< after which a sheet's frames are named
    /// The palette that was read from a file of the same format. A format that made it up
    /// from the colours of its frames loses nothing by not storing it.
    Palette paletteFromFormat = {};
    bool paths = false;                   ///< an SVG whose shape layers are paths
    std::optional<FrameRange> range = {}; ///< of frames, in place of one frame or a tag
    Split split = {};                     ///< into parts of a sheet, or else into files
    /// Whether a flat format is meant to give only a picture, as a sheet always is. What belongs
    /// to a working copy, such as layers and tags, then counts among the expected losses.
    bool wantsPicture = false;
};

/// What an export will hold, worked out without making any of it. For a sheet it is only the first
/// step, and has no animation or background: see SpriteSheet.
struct ExportPlan
{
    /// The chosen frames, layers and area, not yet scaled.
    Sprite sprite;

    /// The flat frames in the order of the output, scaled and on their background.
    Animation animation;

    std::optional<QRgb> background;

    /// Whether the options leave something out, cover it or rearrange it. Enlarging does not.
    bool isPartial = false;

    /// What the format will drop that the options did not ask to have dropped.
    QStringList losses;

    /// What else it will drop, which goes without saying: see ExportOptions::wantsPicture.
    QStringList expectedLosses;

    /// An error gives only the cause.
    static Result<ExportPlan> make(const Sprite &sprite, const Format &format,
                                   const ExportOptions &options);
};

/// The frames that \a options choose, all of which \a sprite has.
FrameRange chosenFrames(const Sprite &sprite, const ExportOptions &options);

/// Refuses frames that the sprite lacks, or that end before they begin.
Status checkFrames(const Sprite &sprite, FrameRange frames);

/// \a sprite with only the layers and the area that \a options choose, but with all its frames.
Sprite chosenLayersAndArea(Sprite sprite, const ExportOptions &options);

} // namespace octant
