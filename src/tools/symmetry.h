#pragma once

#include "raster/region.h"
#include "tools/settings.h"

#include <QLineF>
#include <QList>

namespace octant {

/// Where the mirrors cross on \a canvas, in half pixels from its corner.
Point axisOf(const ToolSettings &settings, Rect canvas);

/// The mirrors that are on, as lines across the canvas.
QList<QLineF> mirrorLines(const ToolSettings &settings, Rect canvas);

/// \a region with its mirror images, wrapped round the canvas in tiled mode, and clipped to it.
Region spread(const Region &region, const ToolSettings &settings, Rect canvas);

} // namespace octant
