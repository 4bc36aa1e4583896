#include "lesson/method.h"

#include "support/tr.h"

namespace octant {
namespace {

// The choices are listed in the order of the member's enumerators.
template<typename Enum>
Convention convention(Enum Method::*member, const QString &key, const QString &label,
                      const QStringList &choiceKeys, const QStringList &choiceLabels)
{
    return {key,
            label,
            choiceKeys,
            choiceLabels,
            [member](const Method &method) { return int(method.*member); },
            [member](Method &method, int choice) { method.*member = Enum(choice); }};
}

QStringList conventionKeys(Shape shape, Algorithm algorithm)
{
    if (shape == Shape::Ellipse)
        return {};
    // Bresenham's circle has an odd d, so it never meets a tie.
    if (shape == Shape::Circle)
        return {algorithm == Algorithm::Midpoint ? "tie" : "update"};
    if (algorithm == Algorithm::Dda)
        return {"start", "arithmetic", "rounding"};
    return {"tie", "start"};
}

} // namespace

Method Method::usual(Shape shape, Algorithm algorithm)
{
    if (shape != Shape::Line || algorithm == Algorithm::Bresenham)
        return {.algorithm = algorithm};
    if (algorithm == Algorithm::Dda)
        return {.algorithm = algorithm, .start = Start::Given};
    return {.algorithm = algorithm, .tie = Tie::Stay, .start = Start::Left};
}

QList<Algorithm> algorithmsFor(Shape shape)
{
    using enum Algorithm;
    if (shape == Shape::Line)
        return {Bresenham, Midpoint, TwoPoint, Dda};
    return shape == Shape::Circle ? QList{Midpoint, Bresenham} : QList{Midpoint};
}

QString keyOf(Algorithm algorithm)
{
    return QStringList{"bresenham", "midpoint", "two-point", "dda"}.at(int(algorithm));
}

QString nameOf(Algorithm algorithm)
{
    return QStringList{Tr::tr("Bresenham"), Tr::tr("Midpoint"), Tr::tr("Two-point"), Tr::tr("DDA")}
        .at(int(algorithm));
}

QList<Convention> allConventions()
{
    return {
        convention(&Method::tie, "tie", Tr::tr("Ties"), {"step", "stay"},
                   {Tr::tr("ties step"), Tr::tr("ties stay")}),
        convention(&Method::start, "start", Tr::tr("Start"), {"low", "left", "given"},
                   {Tr::tr("from the low end"), Tr::tr("from the left end"),
                    Tr::tr("from the first point")}),
        convention(&Method::arithmetic, "arithmetic", Tr::tr("Arithmetic"),
                   {"float", "double", "exact"},
                   {Tr::tr("32-bit float"), Tr::tr("64-bit double"), Tr::tr("exact fractions")}),
        convention(&Method::rounding, "rounding", Tr::tr("Rounding"),
                   {"half-up", "half-away", "half-even", "truncate"},
                   {Tr::tr("halves go up"), Tr::tr("halves go away from 0"),
                    Tr::tr("halves go to even"), Tr::tr("add ½ and truncate")}),
        convention(&Method::update, "update", Tr::tr("Update"), {"before", "after"},
                   {Tr::tr("d updated before moving"), Tr::tr("d updated after moving")}),
    };
}

QList<Convention> conventionsOf(Shape shape, Algorithm algorithm)
{
    const QStringList keys = conventionKeys(shape, algorithm);
    QList<Convention> conventions = allConventions();
    conventions.removeIf([&](const Convention &each) { return !keys.contains(each.key); });
    return conventions;
}

QString describe(Shape shape, const Method &method)
{
    QStringList details;
    for (const Convention &each : conventionsOf(shape, method.algorithm))
        details.append(each.choiceLabels.at(each.choice(method)));
    const QString name = nameOf(method.algorithm);
    return details.isEmpty() ? name : QString("%1 (%2)").arg(name, details.join(", "));
}

} // namespace octant
