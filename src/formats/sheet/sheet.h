#pragma once

#include "formats/exportplan.h"

namespace octant {

/// A sprite, and which parts of it to export.
struct ExportSource
{
    Sprite sprite;
    ExportOptions options;
};

/// One frame of a sheet. Lengths are in exported pixels.
struct SheetFrame
{
    QString name;
    QRect box = {};        ///< on the sheet: the pixels, and SheetOptions::paddingInBox()
    QRect kept = {};       ///< the part of the frame that trimming left
    QSize sourceSize = {}; ///< of the frame before trimming
    int duration = 0;
    int picture = 0; ///< an index into the sheet's pictures, which duplicates share
};

/// Frames of a sheet that play as one: those of a tag, or else all those of a piece.
struct SheetAnimation
{
    Tag tag; ///< with its name on the sheet, and from and to as indices into the sheet's frames
    bool isTag = true;
    int sprite = 0; ///< an index into the sheet's sprites
};

/// A sprite as a sheet's data describes it.
struct SheetSprite
{
    Sprite sprite;
    QString file;
    int scale = 1;
};

/// The frames of one or more sprites, cut out and given their places on one picture.
struct SpriteSheet
{
    SheetOptions options;
    QSize size;
    QList<SheetFrame> frames;
    QList<SheetAnimation> animations;
    QList<SheetSprite> sprites;

    /// Trimmed and scaled: all in Format_ARGB32, or all in Format_Indexed8.
    QList<QImage> pictures;
    Palette colours = {}; ///< the table of a sheet that stays indexed
    int gapIndex = 0;     ///< its entry for where no frame is
    std::optional<QRgb> background = {};

    /// What \a format will drop that the options did not ask to have dropped.
    QStringList losses = {};

    /// The first source gives the SheetOptions and the background. An error gives only the cause.
    static Result<SpriteSheet> make(const QList<ExportSource> &sources, const Format &format,
                                    ProgressShare progress = {});

    QImage paint() const;
};

} // namespace octant
