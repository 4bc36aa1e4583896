#include "cli/sheetarguments.h"

#include "support/tr.h"

namespace octant {
namespace {

// In the order of their enumerations.
QStringList layoutNames()
{
    return {"horizontal", "vertical", "rows", "columns", "packed"};
}

Status readNumbers(const Arguments &arguments, SheetOptions &options)
{
    struct Number
    {
        const char *name;
        int least;
        int *value;
    };
    SheetGeometry &geometry = options.geometry;
    for (const auto &[name, least, value] :
         {Number{"columns", 1, &geometry.columns}, Number{"rows", 1, &geometry.rows},
          Number{"width", 1, &geometry.width}, Number{"height", 1, &geometry.height},
          Number{"padding", 0, &geometry.shapePadding},
          Number{"border-padding", 0, &geometry.borderPadding},
          Number{"inner-padding", 0, &options.innerPadding}}) {
        const Result<int> number = arguments.number(name, least, 0);
        if (!number)
            return number.error();
        *value = *number;
    }
    return Done{};
}

Result<SheetLayout> layoutFrom(const Arguments &arguments)
{
    SheetLayout implied = arguments.has("rows") ? SheetLayout::Columns : SheetLayout::Rows;
    if (arguments.has("pack"))
        implied = SheetLayout::Packed;
    const Result<int> chosen = arguments.choice("layout", layoutNames(), int(implied));
    if (!chosen)
        return chosen.error();
    const auto layout = SheetLayout(*chosen);
    for (const auto &[option, needed] :
         {std::pair("columns", SheetLayout::Rows), std::pair("rows", SheetLayout::Columns),
          std::pair("pack", SheetLayout::Packed)}) {
        if (arguments.has(option) && layout != needed)
            return Error{Tr::tr("--%1 goes only with the layout “%2”.")
                             .arg(option, layoutNames().at(int(needed)))};
    }
    return layout;
}

Result<Trim> trimFrom(const Arguments &arguments)
{
    Trim trim = Trim::None;
    for (const auto &[option, meaning] :
         {std::pair("trim", Trim::Frames), std::pair("trim-sprite", Trim::Sprite),
          std::pair("trim-by-grid", Trim::FramesByGrid)}) {
        if (arguments.has(option) && std::exchange(trim, meaning) != Trim::None)
            return Error{Tr::tr("Give only one of --trim, --trim-sprite and --trim-by-grid.")};
    }
    return trim;
}

} // namespace

QList<QCommandLineOption> sheetArguments()
{
    return {
        {"layout", Tr::tr("How the sheet’s frames are arranged. The default is rows."),
         layoutNames().join('|')},
        {"pack", Tr::tr("Pack the frames tightly, and merge duplicates.")},
        {"columns", Tr::tr("The sheet’s columns. The default is one row."), "N"},
        {"rows", Tr::tr("Fill columns of this many frames."), "N"},
        {"width", Tr::tr("The sheet’s width, in pixels."), "N"},
        {"height", Tr::tr("The sheet’s height, in pixels."), "N"},
        {"power-of-two", Tr::tr("Round the sheet’s sides up to powers of two.")},
        {"padding", Tr::tr("Pixels between the sheet’s frames."), "N"},
        {"border-padding", Tr::tr("Pixels around the sheet."), "N"},
        {"inner-padding",
         Tr::tr("Pixels around each frame: inside its box, unless it is extruded."), "N"},
        {"extrude", Tr::tr("Repeat each frame’s edge once, so that no seams show.")},
        {"trim", Tr::tr("Cut off the empty space around each frame.")},
        {"trim-sprite", Tr::tr("Cut off only what is empty in every frame.")},
        {"trim-by-grid", Tr::tr("Trim each frame to whole cells of the sprite’s grid.")},
        {"merge-duplicates", Tr::tr("Give frames that look the same one place.")},
        {"skip-empty", Tr::tr("Leave out empty frames.")},
        {"data", Tr::tr("Describe the sheet in JSON, as Aseprite does."), "FILE.json"},
        {"by-name", Tr::tr("In that JSON, key the frames by name instead of listing them.")},
        {"frame-names", Tr::tr("Name the frames, as in {title}-{tag}-{tagframe00}."), "TEMPLATE"},
        {"tag-names", Tr::tr("Name the tags, as in {title}-{tag}."), "TEMPLATE"},
        {"phaser", Tr::tr("Name the frames as Phaser’s createFromAseprite needs.")},
        {"godot", Tr::tr("Describe the sheet as a SpriteFrames resource for Godot 4."),
         "FILE.tres"},
    };
}

Result<std::optional<SheetOptions>> sheetOptionsFrom(const Arguments &arguments)
{
    SheetOptions options;
    if (const Status read = readNumbers(arguments, options); !read)
        return read.error();
    if (!arguments.has("sheet")) {
        for (const QCommandLineOption &option : sheetArguments()) {
            if (const QString name = option.names().front(); arguments.has(name))
                return Error{Tr::tr("--%1 goes with --sheet.").arg(name)};
        }
        return std::optional<SheetOptions>();
    }
    if (arguments.has("phaser") && arguments.has("frame-names"))
        return Error{Tr::tr("Give --%1 or --%2, not both.").arg("phaser", "frame-names")};
    const Result<SheetLayout> layout = layoutFrom(arguments);
    const Result<Trim> trim = layout ? trimFrom(arguments) : layout.error();
    if (!trim)
        return trim.error();

    options.geometry.layout = *layout;
    options.geometry.powerOfTwo = arguments.has("power-of-two");
    options.extrude = arguments.has("extrude");
    options.trim = *trim;
    options.mergeDuplicates = arguments.has("merge-duplicates");
    options.skipEmpty = arguments.has("skip-empty");
    options.frameNames = arguments.value("frame-names");
    options.tagNames = arguments.value("tag-names");
    options.data = {arguments.value("data"), arguments.has("by-name")};
    options.godotPath = arguments.value("godot");
    if (arguments.has("godot") && !options.godotPath.endsWith(".tres"))
        return Error{Tr::tr("--godot needs a name that ends in .tres, or Godot will not load it.")};
    if (arguments.has("phaser"))
        options.suitPhaser();
    return std::optional(options);
}

QStringList remarksOnSheetArguments(const Arguments &arguments)
{
    QStringList idle{"phaser", "by-name", "frame-names"};
    if (!arguments.has("godot"))
        idle << "tag-names";
    QStringList remarks;
    for (const QString &name : std::as_const(idle)) {
        if (arguments.has(name) && arguments.value("data").isEmpty())
            remarks << Tr::tr("--%1 has no effect without --data.").arg(name);
    }
    return remarks;
}

} // namespace octant
