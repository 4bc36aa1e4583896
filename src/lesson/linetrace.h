#pragma once

#include "lesson/trace.h"

#include <cmath>

namespace octant {

/// Fills in a trace whose figure is a line.
void traceLine(Trace &trace);

/// The pixel coordinate that DDA makes of a running value.
inline int rounded(double value, Rounding rounding)
{
    switch (rounding) {
    case Rounding::HalfUp: return int(std::floor(value + 0.5));
    case Rounding::HalfAway: return int(std::round(value));
    case Rounding::HalfEven: return int(std::nearbyint(value));
    case Rounding::Truncate: break;
    }
    return int(std::trunc(value + 0.5));
}

/// The DDA loop with running sums of type Real. Calls visit(x, y) with each position.
template<typename Real, typename Visit>
void runDda(const Line &line, Visit visit)
{
    const Point delta = line.last() - line.first();
    const auto steps = Real(std::max<std::int64_t>(line.majorLength(), 1));
    const Real xStep = Real(delta.x) / steps;
    const Real yStep = Real(delta.y) / steps;
    auto x = Real(line.first().x);
    auto y = Real(line.first().y);
    for (std::int64_t k = 0; k <= line.majorLength(); ++k, x += xStep, y += yStep)
        visit(x, y);
}

/// The decision value that \a algorithm has where the engine's stepper has \a p.
std::int64_t decisionOf(Algorithm algorithm, const Line &line, std::int64_t p);

} // namespace octant
