#include "tools/shape.h"

#include "raster/bezier.h"
#include "raster/shapes.h"
#include "support/tr.h"

#include <QLineF>

namespace octant {
namespace {

Arc arcOf(const DrawnShape &shape)
{
    const Point from = shape.points[1] - shape.points[0];
    const Point to = shape.points.back() - shape.points[0];
    const Circle circle{shape.points[0], qRound(std::hypot(from.x, from.y))};
    return shape.anticlockwise ? Arc{circle, to, from} : Arc{circle, from, to};
}

Region pathOf(const DrawnShape &shape, const ToolSettings &settings, Rect clip)
{
    const QList<Point> &p = shape.points;
    // The brush's own width would close the gaps.
    const Dash dash{settings.dashLength,
                    settings.gapLength > 0 ? settings.gapLength + settings.brushSize - 1 : 0};
    const auto either = [&](const auto &figure) {
        return settings.filled ? filled(figure, clip) : outline(figure, clip);
    };
    switch (shape.tool) {
    case Tool::Rectangle: return either(Rectangle{shape.bounds(), settings.cornerRadius});
    case Tool::Ellipse: return either(Ellipse{shape.bounds()});
    case Tool::Polygon: return either(Polygon{{p.begin(), p.end()}, dash});
    case Tool::Arc: return outline(arcOf(shape), clip);
    case Tool::Curve:
        if (p.size() == 2)
            return outline(Polyline{{p[0], p[1]}}, clip);
        return outline(CubicBezier{p[0], p[2], p.back(), p[1]}, clip);
    default:
        return shape.evenRuns ? outline(EvenLine{p[0], p[1], dash}, clip)
                              : outline(Polyline{{p[0], p[1]}, dash}, clip);
    }
}

QString runsOf(const DrawnShape &line)
{
    // A line's runs are the same lying down, where they are its spans.
    const Point delta = line.points[1] - line.points[0];
    const auto [minor, major] = std::minmax({std::abs(delta.x), std::abs(delta.y)});
    const Point end = Point{major, minor};
    const bool reversed =
        (std::abs(delta.y) > std::abs(delta.x) ? delta.y : delta.x) < 0 && !line.evenRuns;
    const Region pixels =
        line.evenRuns ? outline(EvenLine{{}, end}) : outline(Polyline{{{}, reversed ? -end : end}});

    QStringList runs;
    const std::span<const Span> spans = pixels.spans();
    for (std::size_t i = 0; i < std::min<std::size_t>(spans.size(), 8); ++i)
        runs << QString::number(spans[reversed ? spans.size() - 1 - i : i].length());
    return runs.join(' ') + (spans.size() > 8 ? " …" : "");
}

} // namespace

Rect DrawnShape::bounds() const
{
    return Region::of(points).bounds();
}

Region DrawnShape::coverage(const ToolSettings &settings, Rect clip) const
{
    const Brush brush{settings.brushSize, settings.tip};
    const bool isSolid = settings.filled && tool >= Tool::Polygon;
    if (!isSolid || brush.size == 1)
        return thickened(pathOf(*this, settings, clip), brush);

    // Only the border of a filled shape needs the brush.
    ToolSettings border = settings;
    border.filled = false;
    border.gapLength = 0;
    return pathOf(*this, settings, clip).united(coverage(border, clip));
}

QString DrawnShape::measurements() const
{
    if (tool == Tool::Arc)
        return Tr::tr("radius %1").arg(arcOf(*this).circle.radius);
    QString size = QString("%1×%2").arg(bounds().width()).arg(bounds().height());
    if (tool != Tool::Line)
        return size;
    const double angle = QLineF(points[0].x, points[0].y, points[1].x, points[1].y).angle();
    return Tr::tr("%1, %2°, runs %3").arg(size, QString::number(angle, 'f', 1), runsOf(*this));
}

} // namespace octant
