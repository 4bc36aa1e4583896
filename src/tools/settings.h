#pragma once

#include "document/grid.h"
#include "document/placement.h"
#include "document/tilemap.h"
#include "edits/ink.h"
#include "raster/brush.h"

#include <QString>
#include <memory>

namespace octant {

enum class SelectMode { Replace, Add, Subtract, Intersect };

enum class TileAction { Place, Fill, Erase, Pick, FlipHorizontal, FlipVertical };

enum class GradientShape { Linear, Radial };

/// The side of the ordered matrix that dithers a gradient.
enum class GradientGrain { Two, Four, Eight };

struct CustomBrush;

/// What the user has chosen to draw with.
struct ToolSettings
{
    static constexpr int LargestBrush = 64;

    QString tool = "line"; ///< the id of a row of toolTable()
    QRgb primary = 0xff000000;
    QRgb secondary = 0xffffffff;
    /// The palette entries that they were taken from, as in Paint.
    std::optional<int> primaryEntry = {};
    std::optional<int> secondaryEntry = {};

    /// The chosen run of palette entries, in the direction in which the shading ink steps.
    QList<int> ramp = {};

    int brushSize = 1;
    int eraserSize = 1;
    /// If set, the pencil and the eraser use it in place of a size and a tip.
    std::shared_ptr<const CustomBrush> customBrush = {};
    bool brushKeepsColours = true; ///< or else the custom brush paints in the drawing colour
    Brush::Tip tip = Brush::Tip::Round;
    Ink ink = Ink::Blend;
    Dither dither = Dither::Solid;
    bool pixelPerfect = false;
    bool cleanStrokes = false; ///< whether a freehand stroke is tidied when it ends
    bool pressure = true;      ///< whether a pen's pressure sets the size
    int stabiliser = 0;        ///< how many pixels a freehand stroke trails behind the pointer

    int sprayWidth = 16;
    int sprayDensity = 10; ///< the percentage of its disc that one puff aims at

    GradientShape gradientShape = GradientShape::Linear;
    GradientGrain gradientGrain = GradientGrain::Four;

    QString text = {};
    QString fontFamily = {}; ///< empty for that of the interface
    int fontSize = 12;       ///< in pixels
    bool bold = false;

    bool filled = false;
    bool exactCurves = false; ///< the nearest pixels, jaggies and all
    bool evenSize = false;    ///< whether a shape from the centre is centred between pixels
    int cornerRadius = 0;
    int dashLength = 3;
    int gapLength = 0;
    bool antialiased = false; ///< whether the line is Wu's
    bool editsPoints = false; ///< whether chosen shapes show their points, and not a frame

    bool contiguous = true;
    bool allLayers = false; ///< whether a flood looks at what shows, and not at the current cel
    int tolerance = 0;
    SelectMode selectMode = SelectMode::Replace;
    Sampling sampling = Sampling::PixelArt;

    bool snapping = false; ///< whether tools keep to the crossings of the sprite's grid
    GridKind gridKind = GridKind::Rectangular;

    PlacedTile tile = {1};
    TileAction tileAction = TileAction::Place;

    /// The member that holds the tool's size.
    int ToolSettings::*sizeMember() const
    {
        return tool == u"eraser" ? &ToolSettings::eraserSize : &ToolSettings::brushSize;
    }
    Brush brush() const { return {this->*sizeMember(), tip}; }
    Paint paint() const { return {primary, dither, primaryEntry, ramp}; }
    /// For the tools that offer no dither pattern.
    Paint solidPaint() const { return {primary, Dither::Solid, primaryEntry, ramp}; }

    /// Sets the primary colour or, if \a isSecondary, the other, and the entry that it came from.
    void setColour(bool isSecondary, QRgb colour, std::optional<int> entry)
    {
        if (isSecondary) {
            secondary = colour;
            secondaryEntry = entry;
        } else {
            primary = colour;
            primaryEntry = entry;
        }
    }

    /// The ramp turns round with them.
    void swapColours()
    {
        std::swap(primary, secondary);
        std::swap(primaryEntry, secondaryEntry);
        std::ranges::reverse(ramp);
    }

    friend bool operator==(const ToolSettings &, const ToolSettings &) = default;
};

} // namespace octant
