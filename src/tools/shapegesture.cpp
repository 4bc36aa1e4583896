#include "tools/shapegesture.h"

#include "raster/line.h"
#include "support/tr.h"

namespace octant {

ShapeGesture::ShapeGesture(Stroke stroke, Point start)
    : m_stroke(std::move(stroke)), m_line{start, start}
{}

void ShapeGesture::move(const Pointer &pointer)
{
    m_line.to = pointer.pixel();
    m_stroke.update({}, Region::of(Line(m_line.from, m_line.to).clippedTo(m_stroke.clip())));
}

QString ShapeGesture::name() const
{
    return Tr::tr("Line");
}

} // namespace octant
