#include "tools/area.h"

#include "document/pixelops.h"
#include "raster/floodfill.h"
#include "tools/symmetry.h"

namespace octant {
namespace {

// The pixels just across each edge of a tiled canvas from \a area.
Region acrossEdges(const Region &area, Rect canvas)
{
    Region across;
    for (const Point step : {Point{canvas.right, 0}, Point{-canvas.right, 0},
                             Point{0, canvas.bottom}, Point{0, -canvas.bottom}})
        across = across.united(area.translated(step).clippedTo(canvas));
    return across;
}

Region floodFrom(const Bitmap &pixels, Rect canvas, Point seed, const ToolSettings &settings)
{
    const QRgb colour = pixels.pixel(seed);
    const auto openIn = [&](int y) {
        return alike(pixels, {canvas.left, y, canvas.right, y}, colour, settings.tolerance);
    };
    if (!settings.contiguous)
        return alike(pixels, canvas, colour, settings.tolerance);

    Region area = floodFillRows(seed, canvas, openIn);
    const Region open =
        settings.tiled ? alike(pixels, canvas, colour, settings.tolerance) : Region();
    while (settings.tiled) {
        const Region next = acrossEdges(area, canvas).intersected(open).subtracted(area);
        if (next.isEmpty())
            break;
        area = area.united(
            floodFillRows({next.spans().front().left, next.spans().front().y}, canvas, openIn));
    }
    return area;
}

} // namespace

Region areaAt(const State &state, Point seed, const ToolSettings &settings)
{
    const Rect canvas = state.sprite.bounds();
    Region area;
    for (const Point each : spread(Region(Rect::spanning(seed, seed)), settings, canvas).pixels()) {
        if (!area.contains(each))
            area = area.united(floodFrom(state.pixels(), canvas, each, settings));
    }
    return area;
}

} // namespace octant
