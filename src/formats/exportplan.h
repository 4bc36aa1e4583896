#pragma once

#include "formats/sheet.h"

namespace octant {

struct ExportOptions
{
    int scale = 1;
    std::optional<int> frame; ///< from 0
    std::optional<int> tag;   ///< indices into the sprite's lists
    std::optional<int> layer;
    Region selection; ///< empty for the whole canvas
    std::optional<QRgb> background;
    std::optional<SheetOptions> sheet;
    bool sequence = false; ///< a numbered file for each frame
    QString sourceName;    ///< after which a sheet's frames are named
};

/// What an export will hold, worked out without making any of it.
struct ExportPlan
{
    /// The chosen frames, layers and area, not yet scaled.
    Sprite sprite;

    /// The flat frames in the order of the output, scaled and on their background.
    Animation animation;

    std::optional<SpriteSheet> sheet;
    std::optional<QRgb> background;

    /// What the format will drop that the options did not ask to have dropped.
    QStringList losses;

    /// An error gives only the cause.
    static Result<ExportPlan> make(const Sprite &sprite, const Format &format,
                                   const ExportOptions &options);
};

/// \a picture over a colour.
QImage onBackground(QImage picture, QRgb background);

} // namespace octant
