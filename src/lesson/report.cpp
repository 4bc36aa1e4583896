#include "lesson/report.h"

#include "support/tr.h"

namespace octant {

Report Report::of(const Trace &trace)
{
    return {trace.figure.title(),
            {{Tr::tr("Method"), describe(trace.figure.shape, trace.method)}},
            constantsOf(trace),
            StepTable::of(trace),
            {},
            {&trace}};
}

Report Report::of(const Comparison &comparison)
{
    Report report = of(comparison.first());
    report.given.append(
        {Tr::tr("Compared with"), describe(Shape::Line, comparison.second().method)});
    report.table = StepTable::of(comparison);
    report.conclusions = {comparison.verdict()};
    for (const Fact &cost : costsOf(comparison))
        report.conclusions.append(cost.name + ": " + cost.value);
    report.traces.append(&comparison.second());
    return report;
}

QString asEquations(const QList<Fact> &facts)
{
    QStringList equations;
    for (const Fact &fact : facts)
        equations.append(fact.name + " = " + fact.value);
    return equations.join(", ");
}

QString toText(const Report &report)
{
    QString text = report.title + '\n';
    for (const Fact &fact : report.given)
        text += fact.name + ": " + fact.value + '\n';
    if (!report.constants.isEmpty())
        text += asEquations(report.constants) + '\n';

    const StepTable &table = report.table;
    const auto cell = [&](int row, const StepTable::Column &column) {
        return row < 0 ? column.title : column.cell(row);
    };
    QList<qsizetype> widths(table.columns.size());
    for (int row = -1; row < table.rows; ++row) {
        for (qsizetype i = 0; i < widths.size(); ++i)
            widths[i] = std::max(widths[i], cell(row, table.columns[i]).size());
    }
    for (int row = -1; row < table.rows; ++row) {
        text += '\n';
        for (qsizetype i = 0; i < widths.size(); ++i)
            text += cell(row, table.columns[i]).rightJustified(widths[i] + 2);
        while (text.endsWith(' '))
            text.chop(1);
    }
    text += '\n';
    if (!report.conclusions.isEmpty())
        text += '\n' + report.conclusions.join('\n') + '\n';
    return withAsciiMinus(std::move(text));
}

} // namespace octant
