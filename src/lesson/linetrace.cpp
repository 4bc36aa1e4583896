#include "lesson/linetrace.h"

namespace octant {
namespace {

void traceDda(Trace &trace, const Line &line)
{
    trace.positions.reserve(line.size());
    const auto record = [&](double x, double y) {
        trace.positions.emplace_back(x, y);
        trace.pixels.push_back(
            {rounded(x, trace.method.rounding), rounded(y, trace.method.rounding)});
    };
    runDda(line, trace.method.arithmetic, record);
}

} // namespace

QString writtenSum(double value, Arithmetic arithmetic)
{
    const bool nearHalf = std::abs(value - std::floor(value) - 0.5) < 1e-4;
    return decimal(value, !nearHalf ? 4 : arithmetic == Arithmetic::Double ? 16 : 8);
}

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
