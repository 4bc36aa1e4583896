#include "cli/lessonarguments.h"
#include "lesson/json.h"
#include "lesson/report.h"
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
    const Result<int> format = arguments.choice("format", {"table", "json"}, 0);
    if (!format)
        return format.error();

    remarkOnIdleOptions(arguments, figure->shape, {*method});
    const Trace trace = Trace::of(*figure, *method);
    return deliver(arguments, *format == 1 ? toJson(trace) : toText(Report::of(trace)).toUtf8());
}

} // namespace

Command traceCommand()
{
    return {"trace", shapeUsages("[OPTION...]"),
            Tr::tr("List each pixel with the value that chose it."), lessonOptions(), runTrace};
}

} // namespace octant
