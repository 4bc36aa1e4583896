#include "cli/command.h"
#include "formats/files.h"
#include "formats/palettefiles.h"
#include "support/tr.h"

namespace octant {
namespace {

Result<ExitCode> runPalette(const Arguments &arguments)
{
    if (arguments.positional().size() != 2)
        return Error{Tr::tr("Expected two files, IN and OUT.")};
    const QString &in = arguments.positional()[0];
    const QString &out = arguments.positional()[1];
    QStringList remarks;
    const Result<Palette> palette = openPalette(in, &remarks);
    if (!palette)
        return palette.error();
    // Even a palette file has more than its colours: names and comments.
    if (isSameFile(in, out))
        return wouldDestroyInput(in);
    const Result<QStringList> losses = savePalette(*palette, out);
    if (!losses)
        return losses.error();
    for (const QString &text : std::as_const(remarks))
        remark(in + ": " + text);
    remarkOnLosses(out, *losses);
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
