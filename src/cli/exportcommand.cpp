#include "cli/command.h"
#include "cli/sheetarguments.h"
#include "cli/terminalprogress.h"
#include "cli/tileexport.h"
#include "formats/exporter.h"
#include "formats/exportparts.h"
#include "formats/filenames.h"
#include "formats/opening.h"
#include "formats/sheet/sheettargets.h"
#include "support/tr.h"

#include <QFileInfo>

namespace octant {
namespace {

// The one of \a items that has the option's value for a name. Case counts only if it must.
template<typename Item>
Result<std::optional<int>> indexByName(const Arguments &arguments, const QString &option,
                                       const QList<Item> &items)
{
    if (!arguments.has(option))
        return std::optional<int>();
    QStringList names;
    std::ranges::transform(items, std::back_inserter(names), &Item::name);
    const QString wanted = arguments.value(option);
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto matches = [&](const QString &name) {
            return name.compare(wanted, sensitivity) == 0;
        };
        if (std::ranges::count_if(names, matches) > 1)
            remark(Tr::tr("Several are named “%1”. The first is used.").arg(wanted));
        if (const auto found = std::ranges::find_if(names, matches); found != names.end())
            return std::optional(int(found - names.begin()));
    }
    return Error{Tr::tr("--%1 “%2” is not in the sprite, which has: %3")
                     .arg(option, wanted, names.isEmpty() ? Tr::tr("none") : names.join(", "))};
}

Status checkCombination(const Arguments &arguments)
{
    for (const auto &[one, other] : {std::pair("frame", "tag"), std::pair("sheet", "sequence")}) {
        if (arguments.has(one) && arguments.has(other))
            return Error{Tr::tr("Give --%1 or --%2, not both.").arg(one, other)};
    }
    return Done{};
}

Result<Split> splitFrom(const Arguments &arguments)
{
    Split split;
    const QMap<QString, bool *> parts{{"layers", &split.layers},
                                      {"tags", &split.tags},
                                      {"slices", &split.slices},
                                      {"grid", &split.grid}};
    for (const QString &name : arguments.values("split").join(',').split(',', Qt::SkipEmptyParts)) {
        bool *part = parts.value(name.trimmed().toLower());
        if (!part)
            return Error{Tr::tr("--%1 must be one of %2, not “%3”.")
                             .arg("split", parts.keys().join('|'), name)};
        *part = true;
    }
    return split;
}

Result<ExportOptions> exportOptionsFrom(const Arguments &arguments)
{
    const Result<int> scale = arguments.number("scale", 1, 1);
    const Result<int> frame = scale ? arguments.number("frame", 0, 0) : scale;
    const Result<Split> split = frame ? splitFrom(arguments) : frame.error();
    const Result<std::optional<SheetOptions>> sheet =
        split ? sheetOptionsFrom(arguments) : split.error();
    if (const Status sensible = sheet ? checkCombination(arguments) : sheet.error(); !sensible)
        return sensible.error();

    ExportOptions options;
    options.scale = *scale;
    options.frame = arguments.has("frame") ? std::optional(*frame) : std::nullopt;
    options.sequence = arguments.has("sequence");
    options.paths = arguments.has("paths");
    options.split = *split;
    options.sheet = *sheet;
    options.background = parseColour(arguments.value("background"));
    if (arguments.has("background") && !options.background)
        return Error{
            Tr::tr("“%1” is not a colour. Write #rrggbb, #rrggbbaa or a name such as teal.")
                .arg(arguments.value("background"))};
    return options;
}

Result<std::optional<QSize>> sizeFrom(const Arguments &arguments)
{
    if (!arguments.has("size"))
        return std::optional<QSize>();
    const QStringList sides = arguments.value("size").toLower().replace("×", "x").split('x');
    const QSize size(sides.front().toInt(), sides.back().toInt());
    if (sides.size() > 2 || size.isEmpty())
        return Error{
            Tr::tr("--size “%1” is not a size. Write the width and the height, such as 32x24.")
                .arg(arguments.value("size"))};
    return std::optional(size);
}

// Whoever turns an SVG into another flat picture has asked for pixels, and need not be told.
bool asksForPixels(const Loaded &loaded, const QString &out, const ExportOptions &options)
{
    const Result<const Format *> format = formatForExport(out, loaded.sprite, options);
    return loaded.format->extensions.front().startsWith("svg") && format && !(*format)->writeSprite;
}

// A file that was opened, with what the command line chooses of it.
struct ExportInput
{
    QString path;
    Loaded loaded;
    ExportOptions options;
};

Result<ExportInput> openInput(const Arguments &arguments, const QString &in, const QString &out)
{
    Result<ExportOptions> options = exportOptionsFrom(arguments);
    const Result<std::optional<QSize>> size = options ? sizeFrom(arguments) : options.error();
    Result<Loaded> loaded = size ? openSprite(in, *size) : size.error();
    if (!loaded)
        return loaded.error();

    const auto tag = indexByName(arguments, "tag", loaded->sprite.tags);
    const auto layer = indexByName(arguments, "layer", loaded->sprite.layers);
    if (!tag || !layer)
        return Error{(arguments.positional().size() > 2 ? in + ": " : QString())
                     + (tag ? layer : tag).error().message};
    options->tag = *tag;
    options->layer = *layer;
    options->sourceName = QFileInfo(in).fileName();
    if (loaded->format->extensions.contains(QFileInfo(out).suffix().toLower()))
        options->paletteFromFormat = loaded->sprite.palette;
    if (asksForPixels(*loaded, out, *options))
        turnShapesIntoPixels(loaded->sprite);
    return ExportInput{in, *loaded, *options};
}

Result<Encoded> encodeInputs(const QList<ExportInput> &inputs, const QString &out)
{
    QList<ExportSource> sources;
    for (const ExportInput &input : inputs)
        sources.append({input.loaded.sprite, input.options});
    TerminalProgress shown;
    const auto &[sprite, options] = sources.front();
    return options.sheet ? encodeSheet(sources, out, shown.progress())
                         : encodeSprite(sprite, out, options, shown.progress());
}

Status checkNothingIsDestroyed(const Encoded &encoded, const QList<ExportInput> &inputs,
                               const QString &out)
{
    QList<SheetInput> read;
    for (const auto &[in, loaded, options] : inputs) {
        const QStringList lost =
            lossesToSource(encoded, in, loaded.losses + loaded.lostByRewriting);
        if (!lost.isEmpty())
            return wouldDestroyInput(in, lost);
        read.append({in, loaded.sprite.size});
    }
    return inputs.front().options.sheet ? checkSheetTargets(encoded, out, read) : Done{};
}

Result<ExitCode> runExport(const Arguments &arguments)
{
    const QStringList &files = arguments.positional();
    if (files.size() < 2
        || (files.size() > 2 && (!arguments.has("sheet") || asksForTiles(arguments))))
        return Error{Tr::tr("Expected two files, IN and OUT. Only a sheet takes several INs.")};
    const QString &out = files.back();
    QList<ExportInput> inputs;
    for (const QString &in : files.first(files.size() - 1)) {
        const Result<ExportInput> input = openInput(arguments, in, out);
        if (!input)
            return input.error();
        inputs.append(*input);
    }
    if (asksForTiles(arguments))
        return exportTiles(arguments, inputs.front().loaded, inputs.front().options);

    const Result<Encoded> encoded = encodeInputs(inputs, out);
    if (!encoded)
        return encoded.error();
    if (const Status harmless = checkNothingIsDestroyed(*encoded, inputs, out); !harmless)
        return harmless.error();
    if (const Status written = writeFiles(encoded->files); !written)
        return written.error();
    for (const ExportInput &input : std::as_const(inputs))
        remarkOnLosses(input.path, input.loaded.losses);
    remarkOnLosses(out, encoded->losses);
    if (!arguments.has("sheet"))
        std::ranges::for_each(FileNames(out).remarks(), remark);
    std::ranges::for_each(caseClashes(encoded->files) + remarksOnSheetArguments(arguments), remark);
    return ExitCode::Done;
}

} // namespace

Command exportCommand()
{
    const QList<QCommandLineOption> options{
        {"scale", Tr::tr("Make each pixel N by N."), "N"},
        {"size", Tr::tr("Draw an SVG at this size."), "WxH"},
        {"paths", Tr::tr("In an SVG, write shape layers as paths.")},
        {"frame", Tr::tr("Only this frame, counted from 0."), "N"},
        {"tag", Tr::tr("Only the frames of this tag."), "NAME"},
        {"layer", Tr::tr("Only this layer or group."), "NAME"},
        {"background", Tr::tr("Put this colour behind the picture."), "COLOUR"},
        {"tileset", Tr::tr("Only the tiles of a tilemap layer. For its map, end OUT in .tmj.")},
        {"sequence", Tr::tr("Write a numbered file for each frame.")},
        {"split", Tr::tr("Export these apart: to files of their own, or as parts of a sheet."),
         "layers,tags,slices,grid"},
        {"sheet", Tr::tr("Lay the frames out on one picture.")}};
    return {"export",
            {"IN OUT [OPTION...]", "IN... OUT --sheet [OPTION...]"},
            Tr::tr("Convert a picture. The extension of OUT picks the format."),
            options + sheetArguments(),
            runExport};
}

} // namespace octant
