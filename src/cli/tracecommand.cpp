#include "cli/lessonarguments.h"

#include "support/tr.h"

namespace octant {
namespace {

Result<ExitCode> runTrace(const Arguments &arguments)
{
    const Result<Figure> figure = figureFrom(arguments);
    if (!figure)
        return figure.error();
    const Result<Method> method =
        methodFrom(arguments, figure->shape, "algorithm", algorithmsFor(figure->shape).front());
    if (!method)
        return method.error();

    remarkOnIdleOptions(arguments, figure->shape, {*method});
    const Trace trace = Trace::of(*figure, *method);
    return deliver(arguments, Report::of(trace));
}

} // namespace

Command traceCommand()
{
    return {"trace", shapeUsages("[OPTION...]"),
            Tr::tr("List each pixel with the value that chose it."), lessonOptions(), runTrace};
}

} // namespace octant
