#pragma once

#include "document/sprite.h"
#include "formats/nametemplate.h"

namespace octant {

/// Along which lines an export takes a sprite apart.
struct Split
{
    bool layers = false; ///< each layer that shows, alone
    bool tags = false;
    bool slices = false;
    bool grid = false;  ///< each cell of the sprite's grid
    bool tiles = false; ///< the tiles of the tilemap layers that show, in place of the frames

    friend bool operator==(Split, Split) = default;
};

/// One of the animations that a Split makes of a sprite.
struct Piece
{
    /// Only the piece's layers show. For tiles, it is a sprite with a frame for each.
    Sprite sprite;
    FrameRange frames;
    NameParts parts = {};
    std::optional<Tag> tag = {};
    std::optional<Slice> slice = {};

    /// The part of the canvas that it has in \a frame. Empty where its slice is hidden.
    Rect boxAt(int frame) const;

    /// What names \a frame. {frame} counts from the piece's first.
    NameParts partsAt(int frame) const;
};

/// The pieces of \a frames, by layer, then by tag, then by slice. A sprite that has no tags, or no
/// slices, is not split by them. The grid is left to the sheet.
Result<QList<Piece>> piecesOf(const Sprite &sprite, FrameRange frames, Split split,
                              const QString &file);

} // namespace octant
