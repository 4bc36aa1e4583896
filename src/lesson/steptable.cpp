#include "lesson/steptable.h"

#include "lesson/linetrace.h"
#include "support/tr.h"

namespace octant {
namespace {

using Column = StepTable::Column;
using RowMap = std::function<int(int)>;

Column stepColumn(const Trace &trace)
{
    // Textbooks number the decisions from 0, and DDA's pixels from 0.
    const int first = trace.isDda() ? 0 : 1;
    return {"k", "k", [first](int row) { return row < first ? QString() : written(row - first); }};
}

Column workingColumn(const Trace &trace, const QString &prefix, const RowMap &indexOf)
{
    if (!trace.isDda()) {
        return {prefix + trace.symbol(), trace.symbol(), [&trace, indexOf](int row) {
                    const int index = indexOf(row);
                    return index == 0 ? QString() : written(trace.decisions[index - 1]);
                }};
    }
    const bool steep = trace.line().isSteep();
    return {prefix + "value", Tr::tr("running %1").arg(steep ? 'x' : 'y'),
            [&trace, indexOf, steep](int row) {
                const QPointF position = trace.positions[indexOf(row)];
                return writtenSum(steep ? position.x() : position.y(), trace.method.arithmetic);
            }};
}

QList<Column> pixelColumns(const QString &prefix, const QString &title, StepTable::Pixels pixels,
                           const std::function<Point(int)> &pixel)
{
    if (pixels == StepTable::Pixels::Paired)
        return {{prefix + "pixel", title, [pixel](int row) { return written(pixel(row)); }}};
    return {{prefix + 'x', "x", [pixel](int row) { return written(pixel(row).x); }},
            {prefix + 'y', "y", [pixel](int row) { return written(pixel(row).y); }}};
}

QList<Column> columnsOf(const Trace &trace, const QString &prefix, StepTable::Pixels pixels,
                        const RowMap &indexOf)
{
    const QString title = prefix.isEmpty() ? "(x, y)" : nameOf(trace.method.algorithm);
    return QList{workingColumn(trace, prefix, indexOf)}
           + pixelColumns(prefix, title, pixels,
                          [&trace, indexOf](int row) { return trace.pixels[indexOf(row)]; });
}

} // namespace

StepTable StepTable::of(const Trace &trace, Pixels pixels)
{
    return {QList{stepColumn(trace)} + columnsOf(trace, {}, pixels, std::identity()),
            int(trace.pixels.size())};
}

StepTable StepTable::of(const Comparison &comparison, Pixels pixels)
{
    const Trace &first = comparison.first();
    const Trace &second = comparison.second();
    const QString secondPrefix = keyOf(second.method.algorithm)
                                 + (first.method.algorithm == second.method.algorithm ? "2_" : "_");
    StepTable table{{stepColumn(first)}, int(first.pixels.size())};
    table.columns << columnsOf(first, keyOf(first.method.algorithm) + '_', pixels, std::identity())
                  << columnsOf(second, secondPrefix, pixels,
                               [&comparison](int row) { return comparison.matching(row); });
    table.columns << Column{"difference", "≠", [&comparison, pixels](int row) {
                                const Difference *difference = comparison.differenceAt(row);
                                if (!difference)
                                    return QString();
                                if (pixels == Pixels::Split)
                                    return keyOf(difference->cause);
                                return difference->cause == Cause::Tie ? Tr::tr("tie")
                                                                       : Tr::tr("drift");
                            }};
    return table;
}

StepTable StepTable::of(const Verdict &verdict, Pixels pixels)
{
    const Answer &answer = verdict.answer;
    StepTable table{{{"row", Tr::tr("row"), [](int row) { return written(row + 1); }}},
                    verdict.mistake ? verdict.mistake->row + 1 : int(answer.size())};
    if (hasDecisions(answer)) {
        table.columns << Column{verdict.trace.symbol(), verdict.trace.symbol(), [&answer](int row) {
                                    const std::optional<double> value = answer[row].decision;
                                    return value ? decimal(*value) : QString();
                                }};
    }
    table.columns << pixelColumns({}, "(x, y)", pixels,
                                  [&answer](int row) { return answer[row].pixel; });
    table.columns << Column{"correct", Tr::tr("result"), [&verdict, pixels](int row) {
                                const bool right = !verdict.mistake || row < verdict.mistake->row;
                                if (pixels == Pixels::Split)
                                    return QString(right ? "true" : "false");
                                return right ? Tr::tr("right") : Tr::tr("wrong");
                            }};
    return table;
}

QStringList StepTable::line(int row) const
{
    QStringList cells;
    for (const Column &column : columns)
        cells.append(row < 0 ? column.title : column.cell(row));
    return cells;
}

QString keyOf(Cause cause)
{
    return cause == Cause::Tie ? "tie" : "drift";
}

} // namespace octant
