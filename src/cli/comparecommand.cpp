#include "cli/lessonarguments.h"

#include "support/tr.h"

namespace octant {
namespace {

Result<ExitCode> runCompare(const Arguments &arguments)
{
    // "compare line 0 0 5 3" is a natural slip after "trace line".
    const QStringList &words = arguments.positional();
    const Result<Figure> figure =
        Figure::parse(Shape::Line, words.mid(words.value(0) == keyOf(Shape::Line) ? 1 : 0));
    if (!figure)
        return figure.error();

    // DDA is the second method already, so "--algorithm dda" leaves the first as it is.
    const bool namesDda = arguments.value("algorithm").toLower() == keyOf(Algorithm::Dda)
                          && !arguments.has("against");
    const Result<Method> first = methodFrom(
        arguments, Shape::Line, namesDda ? "against" : "algorithm", Algorithm::Bresenham);
    const Result<Method> second = methodFrom(arguments, Shape::Line, "against", Algorithm::Dda);
    if (!first || !second)
        return first ? second.error() : first.error();

    remarkOnIdleOptions(arguments, Shape::Line, {*first, *second});
    const Comparison comparison(*figure, *first, *second);
    return deliver(arguments, Report::of(comparison));
}

} // namespace

Command compareCommand()
{
    QList<QCommandLineOption> options = lessonOptions();
    options.insert(1, {"against", Tr::tr("The second method. The default is dda."),
                       options.front().valueName()});
    return {"compare",
            {"X0 Y0 X1 Y1 [OPTION...]"},
            Tr::tr("Show where Bresenham and DDA differ on a line, and why."),
            options,
            runCompare};
}

} // namespace octant
