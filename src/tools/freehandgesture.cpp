#include "tools/freehandgesture.h"

#include "raster/line.h"

namespace octant {

FreehandGesture::FreehandGesture(Stroke stroke, Point start, QString name)
    : m_stroke(std::move(stroke)), m_last(start), m_name(std::move(name))
{}

void FreehandGesture::move(const Pointer &pointer)
{
    m_stroke.update(Region::of(Line(m_last, pointer.pixel()).clippedTo(m_stroke.clip())), {});
    m_last = pointer.pixel();
}

} // namespace octant
