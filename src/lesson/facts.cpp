#include "lesson/facts.h"

#include "support/tr.h"

namespace octant {
namespace {

QList<Fact> lineConstants(const Trace &trace)
{
    const Line line = trace.line();
    const Point delta = trace.figure.end - trace.figure.origin;
    const std::int64_t major = line.majorLength();
    const std::int64_t minor = line.minorLength();
    const std::int64_t p0 = line.begin().decision();
    const QString slope = delta.x != 0   ? decimal(double(delta.y) / delta.x)
                          : delta.y != 0 ? "∞"
                                         : "–";
    QList<Fact> facts{{"Δx", written(delta.x)},
                      {"Δy", written(delta.y)},
                      {Tr::tr("slope"), slope},
                      {Tr::tr("octant"), written(octantOf(delta))}};

    const QString small = line.isSteep() ? "|Δx|" : "|Δy|";
    const QString large = line.isSteep() ? "|Δy|" : "|Δx|";
    const Point travel = line.last() - line.first();
    const auto steps = double(std::max<std::int64_t>(major, 1));
    switch (trace.method.algorithm) {
    case Algorithm::Bresenham:
        facts << Fact{"p₀", written(p0)} << Fact{'2' + small, written(2 * minor)}
              << Fact{QString("2%1 − 2%2").arg(small, large), written(2 * minor - 2 * major)};
        break;
    case Algorithm::Midpoint:
        facts << Fact{"d₀", written(line.isSteep() ? -p0 : p0)};
        [[fallthrough]];
    case Algorithm::TwoPoint:
        facts << Fact{"A", written(2 * std::abs(delta.y))}
              << Fact{"B", written(-2 * std::abs(delta.x))};
        break;
    case Algorithm::Dda:
        facts << Fact{Tr::tr("x step"), decimal(travel.x / steps, 6)}
              << Fact{Tr::tr("y step"), decimal(travel.y / steps, 6)};
        break;
    }
    return facts;
}

QString operationsOf(const Trace &trace)
{
    const std::int64_t steps = trace.steps();
    const std::int64_t moves = steps + trace.line().minorLength();
    if (trace.isDda())
        return Tr::tr("fractional additions: %1, roundings: %2, divisions: 2")
            .arg(2 * steps)
            .arg(2 * steps + 2);
    if (trace.method.algorithm == Algorithm::TwoPoint) {
        return Tr::tr("integer additions: %1, multiplications: %2, comparisons: %3")
            .arg(moves + 4 * steps)
            .arg(4 * steps)
            .arg(steps);
    }
    return Tr::tr("integer additions: %1, comparisons: %2").arg(moves + steps).arg(steps);
}

} // namespace

QList<Fact> constantsOf(const Trace &trace)
{
    if (trace.figure.shape == Shape::Line)
        return lineConstants(trace);

    const std::int64_t rx = trace.figure.radii.x;
    const std::int64_t ry = trace.figure.radii.y;
    QList<Fact> facts{{Tr::tr("start"), written(trace.pixels.front())}};
    if (trace.figure.shape == Shape::Circle) {
        const bool midpoint = trace.method.algorithm == Algorithm::Midpoint;
        return facts << (midpoint ? Fact{"p₀ = 1 − r", written(1 - rx)}
                                  : Fact{"d₀ = 3 − 2r", written(3 - 2 * rx)});
    }

    facts << Fact{"rx²", written(rx * rx)} << Fact{"ry²", written(ry * ry)};
    if (trace.secondRegion > 0)
        facts << Fact{Tr::tr("p₀ of region 1"), written(trace.decisions.front())};
    if (trace.secondRegion < trace.steps())
        facts << Fact{Tr::tr("p₀ of region 2"), written(trace.decisions[trace.secondRegion])};
    return facts;
}

QList<Fact> costsOf(const Comparison &comparison)
{
    QList<Fact> facts;
    for (const Trace *trace : {&comparison.first(), &comparison.second()}) {
        const Accuracy accuracy = accuracyOf(*trace);
        facts << Fact{
            nameOf(trace->method.algorithm),
            Tr::tr("at most %1 px from the line, %2 on average; %3")
                .arg(decimal(accuracy.greatest), decimal(accuracy.mean), operationsOf(*trace))};
    }
    return facts;
}

} // namespace octant
