#pragma once

#include <QRgb>

namespace octant {

enum class Tool { Pencil, Eraser, Line };

/// What the user has chosen to draw with.
struct ToolSettings
{
    Tool tool = Tool::Line;
    QRgb primary = 0xff000000;
    QRgb secondary = 0xffffffff;

    friend bool operator==(const ToolSettings &, const ToolSettings &) = default;
};

} // namespace octant
