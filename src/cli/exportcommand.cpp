#include "cli/command.h"
#include "formats/exporter.h"
#include "formats/opening.h"
#include "support/tr.h"

namespace octant {
namespace {

Result<ExitCode> runExport(const Arguments &arguments)
{
    if (arguments.positional().size() != 2)
        return Error{Tr::tr("Expected two files, IN and OUT.")};
    const Result<int> scale = arguments.number("scale", 1, 1);
    if (!scale)
        return scale.error();
    const Result<Loaded> loaded = openSprite(arguments.positional()[0]);
    if (!loaded)
        return loaded.error();
    const Status status = exportSprite(loaded->sprite, arguments.positional()[1], {*scale});
    return status ? Result(ExitCode::Done) : status.error();
}

} // namespace

Command exportCommand()
{
    return {"export",
            {"IN OUT [OPTION...]"},
            Tr::tr("Convert a picture. The extension of OUT picks the format."),
            {{"scale", Tr::tr("Make each pixel N by N."), "N"}},
            runExport};
}

} // namespace octant
