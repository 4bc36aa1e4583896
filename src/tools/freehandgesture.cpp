#include "tools/freehandgesture.h"

#include "raster/line.h"

namespace octant {

FreehandGesture::FreehandGesture(Stroke stroke, Point start)
    : m_stroke(std::move(stroke)), m_last(start)
{}

void FreehandGesture::move(const Pointer &pointer)
{
    const ToolSettings &settings = m_stroke.settings();
    const Point to = pointer.pixel();
    const Line line = Line(m_last, to).clippedTo(m_stroke.clip());
    std::vector<Point> path(line.begin(), line.end());
    if (line.first() != m_last)
        std::ranges::reverse(path);

    RegionBuilder firm;
    for (const Point pixel : path) {
        if (const std::optional<Point> settled =
                settings.pixelPerfect ? m_filter.add(pixel) : pixel)
            firm.add(*settled);
    }
    const std::optional<Point> pending = m_filter.pending();
    const int size = settings.pressure ? std::max(qRound(settings.brushSize * pointer.pressure), 1)
                                       : settings.brushSize;
    const Brush brush{size, settings.tip};

    m_last = to;
    m_stroke.setAnchor(to);
    m_stroke.update(thickened(firm.take(), brush),
                    pending ? brush.footprint().translated(*pending) : Region());
}

} // namespace octant
