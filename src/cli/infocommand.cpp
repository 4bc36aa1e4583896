#include "cli/command.h"
#include "formats/opening.h"
#include "formats/versions/listing.h"
#include "support/tr.h"

namespace octant {
namespace {

Result<ExitCode> runInfo(const Arguments &arguments)
{
    if (arguments.positional().size() != 1)
        return Error{Tr::tr("Expected one file.")};
    const QString &path = arguments.positional().front();
    const Result<Loaded> loaded = openSprite(path);
    if (!loaded)
        return loaded.error();
    remarkOnLosses(path, loaded->losses);
    const Status printed = print(listingOf(*loaded).toUtf8());
    return printed ? Result(ExitCode::Done) : printed.error();
}

} // namespace

Command infoCommand()
{
    return {"info",
            {"FILE"},
            Tr::tr("List what a picture holds, one fact a line. It serves as git’s textconv."),
            {},
            runInfo};
}

} // namespace octant
