#include "lesson/report.h"

#include "lesson/json.h"
#include "lesson/pseudocode.h"
#include "lesson/story.h"
#include "support/tr.h"

namespace octant {
namespace {

template<typename Subject>
Report reportOn(const Subject &subject, const Trace &trace, const QStringList &conclusions)
{
    QList<Fact> given{{Tr::tr("Method"), describe(trace.figure.shape, trace.method)}};
    for (const QString &rule : rulesOf(trace))
        given.append({Tr::tr("Rule"), rule});
    return {trace.figure.title(),
            given,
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

QString asUnbrokenEquations(const QList<Fact> &facts)
{
    QStringList equations;
    for (const Fact &fact : facts)
        equations.append(
            asEquations({fact}).replace(' ', QChar::Nbsp).replace('|', "\u2060|\u2060"));
    return equations.join("    ");
}

} // namespace octant
