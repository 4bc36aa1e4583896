#include "lesson/trace.h"

#include "lesson/conictrace.h"
#include "lesson/linetrace.h"

namespace octant {
namespace {

template<typename Visit>
void visitMirrors(const Figure &figure, Point pixel, Visit visit)
{
    if (figure.shape == Shape::Line)
        return visit(pixel);
    const Point d = pixel - figure.origin;
    for (const Point sign : {Point{1, 1}, Point{-1, 1}, Point{1, -1}, Point{-1, -1}}) {
        visit(figure.origin + Point{sign.x * d.x, sign.y * d.y});
        if (figure.shape == Shape::Circle)
            visit(figure.origin + Point{sign.x * d.y, sign.y * d.x});
    }
}

} // namespace

Trace Trace::of(const Figure &figure, const Method &method)
{
    Trace trace;
    trace.figure = figure;
    trace.method = method;
    switch (figure.shape) {
    case Shape::Line: traceLine(trace); break;
    case Shape::Circle: traceCircle(trace); break;
    case Shape::Ellipse: traceEllipse(trace); break;
    }
    return trace;
}

QString Trace::symbol() const
{
    const Algorithm usesP =
        figure.shape == Shape::Line ? Algorithm::Bresenham : Algorithm::Midpoint;
    return method.algorithm == usesP ? "p" : "d";
}

std::vector<Point> Trace::mirrorsOf(Point pixel) const
{
    std::vector<Point> mirrors;
    visitMirrors(figure, pixel, [&](Point mirror) {
        if (std::ranges::find(mirrors, mirror) == mirrors.end())
            mirrors.push_back(mirror);
    });
    return mirrors;
}

Region Trace::outline(Rect clip) const
{
    RegionBuilder builder(clip);
    for (const Point pixel : pixels)
        visitMirrors(figure, pixel, [&](Point mirror) { builder.add(mirror); });
    return builder.take();
}

} // namespace octant
