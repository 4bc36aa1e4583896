#include "lesson/linetrace.h"

namespace octant {
namespace {

// Within the limit a fraction n / M is a half exactly or at least 1 / 2M away from one, far more
// than the error of one double division, so rounding that quotient equals rounding by hand.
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

void traceDda(Trace &trace, const Line &line)
{
    trace.positions.reserve(line.size());
    const auto record = [&](double x, double y) {
        trace.positions.emplace_back(x, y);
        trace.pixels.push_back(
            {rounded(x, trace.method.rounding), rounded(y, trace.method.rounding)});
    };
    switch (trace.method.arithmetic) {
    case Arithmetic::Float: runDda<float>(line, record); break;
    case Arithmetic::Double: runDda<double>(line, record); break;
    case Arithmetic::Exact: runExactDda(line, record); break;
    }
}

} // namespace

std::int64_t decisionOf(Algorithm algorithm, const Line &line, std::int64_t p)
{
    // p is f at the midpoint, and f is M more at one candidate and M less at the other.
    if (algorithm == Algorithm::TwoPoint)
        return std::abs(p + line.majorLength()) - std::abs(p - line.majorLength());
    return algorithm == Algorithm::Midpoint && line.isSteep() ? -p : p;
}

void traceLine(Trace &trace)
{
    const Line line = trace.line();
    trace.pixels.reserve(line.size());
    if (trace.isDda())
        return traceDda(trace, line);

    trace.decisions.reserve(line.size());
    for (auto step = line.begin(); step != line.end(); ++step) {
        trace.pixels.push_back(*step);
        trace.decisions.push_back({decisionOf(trace.method.algorithm, line, step.decision())});
    }
    trace.decisions.pop_back();
}

} // namespace octant
