#include "cli/command.h"
#include "formats/palettefiles.h"
#include "support/tr.h"

namespace octant {
namespace {

Result<ExitCode> runPalette(const Arguments &arguments)
{
    if (arguments.positional().size() != 2)
        return Error{Tr::tr("Expected two files, IN and OUT.")};
    const Result<Palette> palette = openPalette(arguments.positional()[0]);
    const Result<QStringList> losses =
        palette ? savePalette(*palette, arguments.positional()[1]) : palette.error();
    if (!losses)
        return losses.error();
    for (const QString &loss : *losses)
        remark(arguments.positional()[1] + ": " + loss);
    return ExitCode::Done;
}

} // namespace

Command paletteCommand()
{
    return {"palette",
            {"IN OUT"},
            Tr::tr("Convert a palette, or take one from a picture."),
            {},
            runPalette};
}

} // namespace octant
