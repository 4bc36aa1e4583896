#pragma once

#include <QString>

namespace octant {

enum class SheetLayout {
    Horizontal, ///< one row
    Vertical,
    Rows, ///< as many as the columns or the width make; with neither, one for each piece
    Columns,
    Packed, ///< also merges duplicates
};

/// How much of the empty space around the pixels is cut off.
enum class Trim {
    None,
    Sprite, ///< what is empty in every frame
    Frames,
    FramesByGrid, ///< as Frames, but in whole cells of the sprite's grid
};

/// Where frames go on a sheet. Lengths are in exported pixels, and 0 leaves one free.
struct SheetGeometry
{
    SheetLayout layout = SheetLayout::Rows;
    int columns = 0; ///< of the layout Rows
    int rows = 0;    ///< of the layout Columns
    int width = 0;
    int height = 0;
    bool powerOfTwo = false; ///< rounds up each side that is free
    int borderPadding = 0;   ///< around the sheet
    int shapePadding = 0;    ///< between frames

    friend bool operator==(const SheetGeometry &, const SheetGeometry &) = default;
};

/// The JSON that describes a sheet.
struct SheetData
{
    QString path = {}; ///< empty for no file
    bool framesByName = false;
    bool listsTags = true;
    bool listsLayers = true;
    bool listsSlices = true;

    friend bool operator==(const SheetData &, const SheetData &) = default;
};

struct SheetOptions
{
    SheetGeometry geometry = {};
    int innerPadding = 0; ///< around each frame's pixels; see paddingInBox()
    bool extrude = false; ///< repeats each frame's edge once, outside its box
    Trim trim = Trim::None;
    bool mergeDuplicates = false;
    bool skipEmpty = false;

    /// NameTemplates. Empty ones give "{title} ({layer}) #{tag} {frame}.{extension}" and "{tag}",
    /// each with only the parts that are needed.
    QString frameNames = {};
    QString tagNames = {};

    SheetData data = {};
    QString godotPath = {}; ///< where a SpriteFrames resource goes, if anywhere

    /// Follows Aseprite where Octant's own sheets differ. Tags and slices are those of the whole
    /// sprite, by its frame numbers; hidden layers are not listed; the image is named without its
    /// folder; and trimming also cuts off a background's colour.
    bool asAseprite = false;

    /// How much of the inner padding is part of a frame's box. An extruded edge lies between the
    /// pixels and the padding, and engines would draw it, so then the box is the pixels alone.
    int paddingInBox() const { return extrude && !asAseprite ? 0 : innerPadding; }

    /// Sets what Phaser's createFromAseprite() needs: frames that are keyed by their numbers.
    void suitPhaser()
    {
        frameNames = "{index}";
        data.framesByName = true;
    }

    bool suitsPhaser() const { return frameNames == u"{index}" && data.framesByName; }

    friend bool operator==(const SheetOptions &, const SheetOptions &) = default;
};

} // namespace octant
