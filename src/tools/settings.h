#pragma once

#include "raster/brush.h"
#include "raster/polyline.h"

#include <QRgb>

#include <optional>

namespace octant {

enum class Tool {
    Pencil,
    Eraser,
    Line,
    Curve,
    Arc,
    Polygon,
    Rectangle,
    Ellipse,
    Fill,
    Picker,
    Marquee,
    Lasso,
    Wand,
    Move
};

enum class Ink {
    Blend,
    Replace,
    LockAlpha, ///< changes colours, never how opaque a pixel is
    Erase,
};

/// The share of pixels that a stroke inks, in a pattern that is fixed to the canvas.
enum class Dither { Solid, ThreeQuarters, Half, Quarter, Eighth, Rows, Columns };

enum class SelectMode { Replace, Add, Subtract, Intersect };

constexpr bool isShape(Tool tool)
{
    return tool >= Tool::Line && tool <= Tool::Ellipse;
}
constexpr bool usesBrush(Tool tool)
{
    return tool <= Tool::Ellipse;
}
constexpr bool paints(Tool tool)
{
    return tool <= Tool::Fill;
}
constexpr bool selects(Tool tool)
{
    return tool >= Tool::Marquee && tool <= Tool::Wand;
}

/// What the user has chosen to draw with.
struct ToolSettings
{
    static constexpr int LargestBrush = 64;

    Tool tool = Tool::Line;
    QRgb primary = 0xff000000;
    QRgb secondary = 0xffffffff;

    int brushSize = 1;
    Brush::Tip tip = Brush::Tip::Round;
    Ink ink = Ink::Blend;
    Dither dither = Dither::Solid;
    bool pixelPerfect = false;
    bool pressure = true; ///< whether a pen's pressure sets the size

    bool filled = false;
    bool evenSize = false; ///< whether a shape from the centre is centred between pixels
    int cornerRadius = 0;
    int dashLength = 3;
    int gapLength = 0;

    bool contiguous = true;
    int tolerance = 0;
    SelectMode selectMode = SelectMode::Replace;

    bool mirrorsLeftRight = false;
    bool mirrorsUpDown = false;
    bool mirrorsFalling = false; ///< across the diagonal from the top left
    bool mirrorsRising = false;
    std::optional<Point> axis =
        {}; ///< where the mirrors cross, in half pixels; the middle if unset
    bool tiled = false;

    bool mirrors() const
    {
        return mirrorsLeftRight || mirrorsUpDown || mirrorsFalling || mirrorsRising;
    }

    friend bool operator==(const ToolSettings &, const ToolSettings &) = default;
};

} // namespace octant
