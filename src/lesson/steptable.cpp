#include "lesson/steptable.h"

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
                const double value = steep ? position.x() : position.y();
                // Next to a half, the digits that tip the rounding must show.
                const bool nearHalf = std::abs(value - std::floor(value) - 0.5) < 1e-4;
                const bool isFloat = trace.method.arithmetic == Arithmetic::Float;
                return decimal(value, nearHalf ? (isFloat ? 8 : 16) : 4);
            }};
}

QList<Column> columnsOf(const Trace &trace, const QString &prefix, StepTable::Pixels pixels,
                        const RowMap &indexOf)
{
    const auto pixel = [&trace, indexOf](int row) { return trace.pixels[indexOf(row)]; };
    QList<Column> columns{workingColumn(trace, prefix, indexOf)};
    if (pixels == StepTable::Pixels::Paired) {
        return columns << Column{prefix + "pixel",
                                 prefix.isEmpty() ? "(x, y)" : nameOf(trace.method.algorithm),
                                 [pixel](int row) { return written(pixel(row)); }};
    }
    return columns << Column{prefix + 'x', "x", [pixel](int row) { return written(pixel(row).x); }}
                   << Column{prefix + 'y', "y", [pixel](int row) { return written(pixel(row).y); }};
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

QString keyOf(Cause cause)
{
    return cause == Cause::Tie ? "tie" : "drift";
}

} // namespace octant
