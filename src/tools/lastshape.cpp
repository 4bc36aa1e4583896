#include "tools/lastshape.h"

#include <QLineF>

namespace octant {

Stroke LastShape::reopen(Document &document) const
{
    const History &history = document.history();
    return {document, history.steps().at(history.position() - 1).before, settings};
}

QList<QPointF> LastShape::handles(double viewScale) const
{
    const QPointF middle = QRectF(toQt(shape.bounds())).center();
    // Clear of the pixel's corner, and then of the handle's own reach.
    const double distance = std::sqrt(0.5) + (HandleRadius + 2) / viewScale;
    QList<QPointF> places;
    for (const Point point : shape.points) {
        const QPointF centre = QPointF(toQt(point)) + QPointF(0.5, 0.5);
        const double angle =
            centre == middle ? 135.0 + 180 * double(places.size()) : QLineF(middle, centre).angle();
        places.append(centre + QLineF::fromPolar(distance, angle).p2());
    }
    return places;
}

qsizetype handleAt(const QList<QPointF> &handles, QPointF position, double viewScale)
{
    qsizetype index = handles.size() - 1;
    while (index >= 0 && QLineF(handles[index], position).length() * viewScale > HandleRadius)
        --index;
    return index;
}

} // namespace octant
