#include "lesson/report.h"

#include "lesson/json.h"
#include "support/tr.h"

namespace octant {
namespace {

template<typename Subject>
Report reportOn(const Subject &subject, const Trace &trace, const QStringList &conclusions)
{
    return {trace.figure.title(),
            {{Tr::tr("Method"), describe(trace.figure.shape, trace.method)}},
            constantsOf(trace),
            StepTable::of(subject),
            StepTable::of(subject, StepTable::Pixels::Split),
            conclusions,
            {&trace},
            [&subject] { return toJson(subject); }};
}

} // namespace

Report Report::of(const Trace &trace)
{
    const QString remark = remarkOn(trace);
    return reportOn(trace, trace, remark.isEmpty() ? QStringList() : QStringList{remark});
}

Report Report::of(const Comparison &comparison)
{
    Report report = reportOn(comparison, comparison.first(), {comparison.verdict()});
    report.given.append(
        {Tr::tr("Compared with"), describe(Shape::Line, comparison.second().method)});
    for (const Fact &cost : costsOf(comparison))
        report.conclusions.append(cost.name + ": " + cost.value);
    report.traces.append(&comparison.second());
    return report;
}

Report Report::of(const Verdict &verdict)
{
    return reportOn(verdict, verdict.trace, verdict.sentences);
}

QString asEquations(const QList<Fact> &facts)
{
    QStringList equations;
    for (const Fact &fact : facts)
        equations.append(fact.name + " = " + fact.value);
    return equations.join(", ");
}

QString remarkOn(const Trace &trace)
{
    const Figure &figure = trace.figure;
    const int reached = trace.pixels.back().x - figure.origin.x;
    if (figure.shape == Shape::Ellipse && reached < figure.radii.x)
        return Tr::tr(
            "The method stops %n pixel(s) short of the tip. That is its known flaw on flat ellipses.",
            nullptr, figure.radii.x - reached);
    if (figure.shape == Shape::Circle && trace.method.algorithm == Algorithm::Bresenham
        && trace.method.update == Update::After)
        return Tr::tr(
            "Updating d after moving is also taught, but pulls the pixels inside the true circle.");
    return {};
}

} // namespace octant
