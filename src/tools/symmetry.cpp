#include "tools/symmetry.h"

namespace octant {
namespace {

template<typename Map>
Region withImage(const Region &region, Map map)
{
    RegionBuilder image;
    for (const Span span : region.spans())
        image.add(Rect::spanning(map(Point{span.left, span.y}), map(Point{span.right, span.y})));
    return region.united(image.take());
}

Region wrapped(const Region &region, Rect canvas)
{
    const int width = int(canvas.width());
    RegionBuilder builder(canvas);
    for (const Span span : region.spans()) {
        const int y = floorMod(span.y, int(canvas.height()));
        const int left = floorMod(span.left, width);
        const int right = left + span.right - span.left;
        builder.add(Span{y, left, right});
        builder.add(Span{y, 0, right - width});
    }
    return builder.take();
}

} // namespace

Point axisOf(const ToolSettings &settings, Rect canvas)
{
    Point axis = settings.axis.value_or(Point{int(canvas.width()), int(canvas.height())});
    axis = {std::clamp(axis.x, 0, 2 * int(canvas.width())),
            std::clamp(axis.y, 0, 2 * int(canvas.height()))};
    // A diagonal maps pixels onto pixels only through their corners or their middles.
    if (settings.mirrorsFalling || settings.mirrorsRising)
        axis.y -= floorMod(axis.x - axis.y, 2);
    return axis;
}

QList<QLineF> mirrorLines(const ToolSettings &settings, Rect canvas)
{
    const Point axis = axisOf(settings, canvas);
    const QPointF centre(axis.x / 2.0, axis.y / 2.0);
    const QPointF rest = QPointF(canvas.right + 1, canvas.bottom + 1) - centre;
    QList<QLineF> lines;
    const auto add = [&](bool on, QPointF direction, double back, double forth) {
        if (on)
            lines.append({centre - direction * back, centre + direction * forth});
    };
    add(settings.mirrorsLeftRight, {0, 1}, centre.y(), rest.y());
    add(settings.mirrorsUpDown, {1, 0}, centre.x(), rest.x());
    add(settings.mirrorsFalling, {1, 1}, std::min(centre.x(), centre.y()),
        std::min(rest.x(), rest.y()));
    add(settings.mirrorsRising, {-1, 1}, std::min(rest.x(), centre.y()),
        std::min(centre.x(), rest.y()));
    return lines;
}

Region spread(const Region &region, const ToolSettings &settings, Rect canvas)
{
    const auto fitted = [&](const Region &all, Rect clip) {
        return settings.tiled ? wrapped(all, canvas) : all.clippedTo(clip);
    };
    if (!settings.mirrors())
        return fitted(region, canvas);

    // A straight mirror and a diagonal one together imply the other two.
    const bool all = (settings.mirrorsLeftRight || settings.mirrorsUpDown)
                     && (settings.mirrorsFalling || settings.mirrorsRising);
    const Point axis = axisOf(settings, canvas);
    const int difference = (axis.x - axis.y) / 2;
    const int sum = (axis.x + axis.y) / 2 - 1;
    Region images = fitted(region, canvas.grown(int(canvas.width() + canvas.height())));
    if (settings.mirrorsFalling || all)
        images =
            withImage(images, [=](Point p) { return Point{p.y + difference, p.x - difference}; });
    if (settings.mirrorsRising && !all)
        images = withImage(images, [=](Point p) { return Point{sum - p.y, sum - p.x}; });
    if (settings.mirrorsLeftRight || all)
        images = withImage(images, [=](Point p) { return Point{axis.x - 1 - p.x, p.y}; });
    if (settings.mirrorsUpDown || all)
        images = withImage(images, [=](Point p) { return Point{p.x, axis.y - 1 - p.y}; });
    return fitted(images, canvas);
}

} // namespace octant
