#pragma once

#include "raster/region.h"
#include "tools/settings.h"

#include <QList>
#include <QString>

namespace octant {

/// What a shape tool draws.
struct DrawnShape
{
    Tool tool = Tool::Line;

    /// A line's ends; a box's corners; a curve's start, end and two controls; an arc's centre,
    /// start and the direction of its end; a polygon's vertices.
    QList<Point> points;

    bool evenRuns = false;      ///< a line that was snapped
    bool anticlockwise = false; ///< an arc

    /// The pixels that the brush and the settings make of it, as far as \a clip reaches.
    Region coverage(const ToolSettings &settings, Rect clip) const;

    /// Its size, and for a line its angle and the lengths of its runs.
    QString measurements() const;

    Rect bounds() const;
};

} // namespace octant
