#include "cli/command.h"
#include "formats/exporter.h"
#include "formats/opening.h"
#include "formats/versions/diffpicture.h"
#include "formats/versions/diffreport.h"
#include "support/tr.h"

namespace octant {
namespace {

Status checkDiffOutput(const QString &output, const QStringList &inputs)
{
    for (const QString &input : inputs) {
        if (isSameFile(input, output))
            return wouldDestroyInput(input);
    }
    const Result<const Format *> format = formatForWriting(output);
    return format ? Status(Done{}) : format.error();
}

Status writeDiffPicture(const QString &path, const Result<QImage> &picture)
{
    if (!picture)
        return cannotWrite(path, picture.error().message);
    if (picture->isNull()) {
        remark(Tr::tr("No pixel on the canvas differs, so “%1” was not written.").arg(path));
        return Done{};
    }
    Progress unwatched;
    const Result<QStringList> losses =
        exportSprite(Sprite::fromImage(*picture), path, {}, unwatched);
    if (!losses)
        return losses.error();
    remarkOnLosses(path, *losses);
    return Done{};
}

Result<ExitCode> runDiff(const Arguments &arguments)
{
    const QStringList &paths = arguments.positional();
    if (paths.size() != 2)
        return Error{Tr::tr("Expected two files, A and B.")};
    const QStringList formats{"text", "json"};
    const Result<int> format = arguments.choice("format", formats, 0);
    if (!format)
        return format.error();
    const QString output = arguments.value("output");
    if (arguments.has("output")) {
        if (const Status allowed = checkDiffOutput(output, paths); !allowed)
            return allowed.error();
    }

    QList<Loaded> files;
    for (const QString &path : paths) {
        const Result<Loaded> loaded = openSprite(path);
        if (!loaded)
            return loaded.error();
        remarkOnLosses(path, loaded->losses);
        files.append(*loaded);
    }

    const QList<SpriteDifference> differences = differencesBetween(files[0], files[1]);
    const Status printed =
        print(formats[*format] == "json" ? differencesAsJson(differences)
                                         : differencesAsText(differences).toUtf8());
    if (!printed)
        return printed.error();
    if (arguments.has("output")) {
        const Status written = writeDiffPicture(
            output, drawDifferences(files[0].sprite, files[1].sprite, differences));
        if (!written)
            return written.error();
    }
    return differences.isEmpty() ? ExitCode::Done : ExitCode::Different;
}

} // namespace

Command diffCommand()
{
    return {"diff",
            {"A B [OPTION...]"},
            Tr::tr("Say which layers, frames, tags and pixels differ. Exits with 1 if any do."),
            {{"format", Tr::tr("How to list the differences."), "text|json"},
             {"output", Tr::tr("Draw each frame that differs: before, after, and what changed."),
              "PICTURE"}},
            runDiff};
}

} // namespace octant
