#include "lesson/conictrace.h"

#include "raster/circle.h"

namespace octant {
namespace {

// The variant that moves x and y first, and then uses increments meant for the old ones.
void traceLateUpdateCircle(Trace &trace)
{
    Point at{0, trace.figure.radii.y};
    std::int64_t d = 3 - 2 * at.y;
    while (at.x < at.y) {
        trace.decisions.push_back({d});
        at = at + Point{1, d < 0 ? 0 : -1};
        d += d < 0 ? 4 * at.x + 6 : 4 * (at.x - at.y) + 10;
        trace.pixels.push_back(trace.figure.origin + at);
    }
}

} // namespace

void traceCircle(Trace &trace)
{
    const bool bresenham = trace.method.algorithm == Algorithm::Bresenham;
    CircleStepper stepper(trace.figure.radii.y, bresenham ? Tie::Step : trace.method.tie);
    trace.pixels.push_back(trace.figure.origin + stepper.pixel());
    if (bresenham && trace.method.update == Update::After)
        return traceLateUpdateCircle(trace);

    while (!stepper.isDone()) {
        trace.decisions.push_back({bresenham ? 2 * stepper.decision() + 1 : stepper.decision()});
        stepper.advance();
        trace.pixels.push_back(trace.figure.origin + stepper.pixel());
    }
}

void traceEllipse(Trace &trace)
{
    const std::int64_t rx2 = std::int64_t{trace.figure.radii.x} * trace.figure.radii.x;
    const std::int64_t ry2 = std::int64_t{trace.figure.radii.y} * trace.figure.radii.y;
    Point at{0, trace.figure.radii.y};
    trace.pixels.push_back(trace.figure.origin + at);

    // The ellipse's equation at the current pixel. Its terms overflow, but the sum never does,
    // so it is kept up to date step by step.
    std::int64_t f = 0;
    const auto move = [&](Decision p, bool right, bool down) {
        f += (right ? ry2 * (2 * at.x + 1) : 0) - (down ? rx2 * (2 * at.y - 1) : 0);
        at = at + Point{right ? 1 : 0, down ? -1 : 0};
        trace.decisions.push_back(p);
        trace.pixels.push_back(trace.figure.origin + at);
    };

    while (ry2 * at.x < rx2 * at.y) {
        const Decision p{f + ry2 * (2 * at.x + 1) - rx2 * at.y + rx2 / 4, int(rx2 % 4)};
        move(p, true, p.sign() >= 0);
    }
    trace.secondRegion = trace.steps();
    while (at.y > 0) {
        const Decision p{f + ry2 * at.x - rx2 * (2 * at.y - 1) + ry2 / 4, int(ry2 % 4)};
        move(p, p.sign() <= 0, true);
    }
}

} // namespace octant
