#include "tools/lastshape.h"

#include "tools/handles.h"
#include "tools/shapetools.h"

namespace octant {

ShapePreview LastShape::reopen(Document &document) const
{
    const History &history = document.history();
    return {document, history.steps().at(history.position() - 1).before, shape.paint, ink, edges};
}

std::unique_ptr<Gesture> LastShape::grab(Document &document, const Pointer &press, double viewScale)
{
    // A press on one of the shape's own points begins a new shape, whatever handle is near.
    if (shape.points.contains(press.pixel()))
        return nullptr;
    const std::optional index = handleAt(shapeHandles(shape, viewScale), press.position, viewScale);
    if (!index)
        return nullptr;
    activePoint = *index;
    return beginPointDrag(reopen(document), shape, *index, press);
}

DrawnShape LastShape::nudged(Point by, bool onlyActivePoint) const
{
    if (shape.kind == DrawnShape::Kind::Path)
        return shape.translated(by);
    DrawnShape moved = shape;
    for (qsizetype i = 0; i < moved.points.size(); ++i) {
        if (!onlyActivePoint || i == activePoint)
            moved.points[i] = moved.points[i] + by;
    }
    return moved;
}

void LastShape::redraw(Document &document) const
{
    reopen(document).show(shape);
}

} // namespace octant
