#pragma once

#include "formats/codecs/format.h"

namespace octant {

/// One way in which a later sprite is not an earlier one.
struct SpriteDifference
{
    enum class Part { Sprite, Layer, Frame, Cel, Tag, Slice, Tileset, PaletteEntry, File };
    enum class Change {
        Added,
        Removed,
        Moved,
        Property,
        Pixels, ///< of a cel, or of a frame as it shows
    };

    /// Where the part is in one of the sprites.
    struct Place
    {
        int index = 0;                 ///< in its list. For a cel, that of its layer.
        QString name = {};             ///< if the part has one
        QString label = {};            ///< as the listing calls it
        std::optional<int> frame = {}; ///< of a cel
    };

    Part part = Part::Sprite;
    std::optional<Place> before = {}; ///< unset if it was added; both are for a sprite and a file
    std::optional<Place> after = {};
    Change change = Change::Property;

    QString property = {}; ///< the key of a SpriteFact, and its two values
    QString oldValue = {};
    QString newValue = {};

    Region pixels = {};
};

/// All that differs, from the whole sprite down to its cels. It is empty only if the sprites are
/// equal. What follows from a layer or a frame that was added, removed or moved is not listed.
QList<SpriteDifference> differencesBetween(const Sprite &before, const Sprite &after);

/// The same for files. Those of which a part was not read are the same only if their bytes are.
QList<SpriteDifference> differencesBetween(const Loaded &before, const Loaded &after);

} // namespace octant
