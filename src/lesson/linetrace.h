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
void runSummingDda(const Line &line, Visit visit)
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

/// Within the limit a fraction n / M is a half exactly or at least 1 / 2M away from one, far more
/// than the error of one double division, so rounding that quotient equals rounding by hand.
template<typename Visit>
void runExactDda(const Line &line, Visit visit)
{
    const Point first = line.first();
    const Point delta = line.last() - first;
    const std::int64_t steps = std::max<std::int64_t>(line.majorLength(), 1);
    for (std::int64_t k = 0; k <= line.majorLength(); ++k) {
        visit(double(first.x * steps + k * delta.x) / double(steps),
              double(first.y * steps + k * delta.y) / double(steps));
    }
}

template<typename Visit>
void runDda(const Line &line, Arithmetic arithmetic, Visit visit)
{
    switch (arithmetic) {
    case Arithmetic::Float: return runSummingDda<float>(line, visit);
    case Arithmetic::Double: return runSummingDda<double>(line, visit);
    case Arithmetic::Exact: return runExactDda(line, visit);
    }
}

/// A running value of DDA. Next to a half it has the digits that tip the rounding.
QString writtenSum(double value, Arithmetic arithmetic);

/// The decision value that \a algorithm has where the engine's stepper has \a p.
std::int64_t decisionOf(Algorithm algorithm, const Line &line, std::int64_t p);

} // namespace octant
