#include "cli/batch/options.h"

#include "cli/batch/values.h"

namespace octant::batch {
namespace {

using Text = const QString &;

Option flag(const QStringList &names, Text description, Needs needs, void (*set)(Settings &))
{
    return {names, {}, description, needs, [set](Settings &settings, Text) {
                set(settings);
                return Done{};
            }};
}

// For a value that may be any text.
Option named(const QStringList &names, Text valueName, Text description, Needs needs,
             void (*set)(Settings &, Text))
{
    return {names, valueName, description, needs, [set](Settings &settings, Text value) {
                set(settings, value);
                return Done{};
            }};
}

Option geometry(Text name, Text description, int SheetGeometry::*member)
{
    return {{name}, "N", description, Needs::Sheet, [member](Settings &settings, Text value) {
                return readPixels(value, settings.request.sheet.geometry.*member);
            }};
}

void addSave(Settings &settings, Text path)
{
    const SheetOptions &sheet = settings.request.sheet;
    const Playing playing = settings.choice.playsSubtags ? Playing::Subtags : Playing::Straight;
    settings.request.steps.append(SaveStep{
        path, settings.choice, {sheet.frameNames, {}, sheet.trim, sheet.skipEmpty, playing}});
}

Status addScale(Settings &settings, Text value)
{
    ScaleStep step;
    const Status read = readFactor(value, step.factor);
    settings.request.steps.append(step);
    return read;
}

Status addConversion(Settings &settings, Text value)
{
    using enum ColourMode;
    const Status read =
        readWord<ColourMode>(value, {{"rgb", Rgba}, {"grayscale", Grey}, {"indexed", Indexed}},
                             settings.conversion.mode);
    settings.request.steps.append(settings.conversion);
    return read;
}

Status setDithering(Settings &settings, Text value)
{
    using enum Dithering;
    return readWord<Dithering>(
        value,
        {{"none", None}, {"ordered", Ordered}, {"old", Ordered}, {"error-diffusion", Diffusion}},
        settings.conversion.dithering);
}

Status setMatrix(Settings &settings, Text value)
{
    return readWord<int>(value, {{"bayer8x8", 8}, {"bayer4x4", 4}, {"bayer2x2", 2}},
                         settings.conversion.patternSide);
}

Status setLayout(Settings &settings, Text value)
{
    using enum SheetLayout;
    return readWord<SheetLayout>(value,
                                 {{"horizontal", Horizontal},
                                  {"vertical", Vertical},
                                  {"rows", Rows},
                                  {"columns", Columns},
                                  {"packed", Packed}},
                                 settings.layout);
}

Status setDataFormat(Settings &settings, Text value)
{
    return readWord<bool>(value, {{"json-hash", true}, {"json-array", false}},
                          settings.request.sheet.data.framesByName);
}

Status setSheetPath(Settings &settings, Text path)
{
    settings.request.makesSheet = true;
    settings.request.sheetPath = path;
    return path.isEmpty() ? Error{Tr::tr("Give the name of a file.")} : Status(Done{});
}

void setDataPath(Settings &settings, Text path)
{
    settings.request.makesSheet = true;
    settings.request.sheet.data.path = path;
}

// clang-format off
QList<Option> actions()
{
    using enum Needs;
    return {
        named({"save-as"}, "FILE", Tr::tr("Write the last sprite, or with placeholders all since the last --save-as."), EarlierFile, addSave),
        named({"palette"}, "FILE", Tr::tr("Give the last sprite this palette."), EarlierFile,
              [](Settings &s, Text path) { s.request.steps.append(PaletteStep{path}); }),
        {{"scale"}, "FACTOR", Tr::tr("Resize the sprites named so far."), EarlierFile, addScale},
        {{"color-mode"}, "rgb|grayscale|indexed", Tr::tr("Convert the sprites named so far."), EarlierFile, addConversion},
        {{"dithering-algorithm"}, "none|ordered|old|error-diffusion", Tr::tr("How a later --color-mode indexed mixes colours."), LaterConversion, setDithering},
        {{"dithering-matrix"}, "bayer8x8|bayer4x4|bayer2x2", Tr::tr("The pattern of ordered dithering."), LaterConversion, setMatrix},
    };
}

QList<Option> choices()
{
    using enum Needs;
    return {
        named({"layer", "import-layer"}, "NAME", Tr::tr("Only this layer, group or “group/layer”. May be repeated."), LaterFileOrSave,
              [](Settings &s, Text name) { s.choice.layers.append(name); }),
        named({"ignore-layer"}, "NAME", Tr::tr("Hide this layer or group. May be repeated."), LaterFileOrSave,
              [](Settings &s, Text name) { s.choice.ignoredLayers.append(name); }),
        flag({"all-layers"}, Tr::tr("Show hidden layers too."), LaterFileOrSave,
             [](Settings &s) { s.choice.allLayers = true; }),
        named({"tag", "frame-tag"}, "NAME", Tr::tr("Only the frames of this tag."), LaterFileOrSave,
              [](Settings &s, Text name) { s.choice.tag = name; }),
        {{"frame-range"}, "FROM,TO", Tr::tr("Only these frames, counted from 0."), LaterFileOrSave,
         [](Settings &s, Text value) { return readRange(value, s.choice.range); }},
        flag({"play-subtags"}, Tr::tr("Save frames in the order of their tags’ directions and repeats."), LaterSave,
             [](Settings &s) { s.choice.playsSubtags = true; }),
        flag({"oneframe"}, Tr::tr("Read only the first frame, or one file of a numbered sequence."), LaterFile,
             [](Settings &s) { s.choice.oneFrame = true; }),
        {{"crop"}, "X,Y,WIDTH,HEIGHT", Tr::tr("Only this part of the canvas."), LaterFileOrSave,
         [](Settings &s, Text value) { return readBox(value, s.choice.crop); }},
        named({"slice"}, "NAME", Tr::tr("Save only the area of this slice."), LaterSave,
              [](Settings &s, Text name) { s.choice.slice = name; }),
        flag({"split-layers"}, Tr::tr("Take each layer alone."), LaterFileOrSave,
             [](Settings &s) { s.choice.split.layers = true; }),
        flag({"split-tags"}, Tr::tr("Take each tag alone."), LaterFileOrSave,
             [](Settings &s) { s.choice.split.tags = true; }),
        flag({"split-slices"}, Tr::tr("Take each slice alone."), LaterFileOrSave,
             [](Settings &s) { s.choice.split.slices = true; }),
        flag({"split-grid"}, Tr::tr("Take each cell of the grid alone."), LaterFileOrSave,
             [](Settings &s) { s.choice.split.grid = true; }),
        flag({"export-tileset"}, Tr::tr("Take the tiles of the tilemap layers in place of the frames."), LaterFileOrSave,
             [](Settings &s) { s.choice.split.tiles = true; }),
        flag({"ignore-empty"}, Tr::tr("Leave out empty frames."), LaterSaveOrSheet,
             [](Settings &s) { s.request.sheet.skipEmpty = true; }),
        flag({"trim"}, Tr::tr("Cut off empty borders: on a sheet, those of each frame."), LaterSaveOrSheet,
             [](Settings &s) { s.request.sheet.trim = std::max(s.request.sheet.trim, Trim::Frames); }),
        flag({"trim-sprite"}, Tr::tr("Cut off the border that is empty in every frame."), LaterSaveOrSheet,
             [](Settings &s) { s.request.sheet.trim = std::max(s.request.sheet.trim, Trim::Sprite); }),
        flag({"trim-by-grid"}, Tr::tr("Trim in whole cells of the grid."), LaterSaveOrSheet,
             [](Settings &s) { s.request.sheet.trim = Trim::FramesByGrid; }),
        {{"filename-format"}, "TEMPLATE", Tr::tr("Name files and frames so, such as {title}-{tag}-{frame001}."), LaterSaveOrSheet,
         [](Settings &s, Text value) { return readTemplate(value, s.request.sheet.frameNames); }},
    };
}

QList<Option> sheetOptions()
{
    using enum Needs;
    return {
        {{"sheet"}, "FILE", Tr::tr("Lay all sprites out on this picture."), Nothing, setSheetPath},
        named({"data"}, "FILE.json", Tr::tr("Describe the sheet here, and not on standard output."), Nothing, setDataPath),
        {{"format"}, "json-hash|json-array", Tr::tr("Key the frames by name, or list them."), Sheet, setDataFormat},
        {{"sheet-type"}, "horizontal|vertical|rows|columns|packed", Tr::tr("The layout. The default is rows."), Sheet, setLayout},
        flag({"sheet-pack"}, Tr::tr("The same as --sheet-type packed."), Sheet,
             [](Settings &s) { s.layout = SheetLayout::Packed; }),
        geometry("sheet-width", Tr::tr("A fixed width."), &SheetGeometry::width),
        geometry("sheet-height", Tr::tr("A fixed height."), &SheetGeometry::height),
        geometry("sheet-columns", Tr::tr("How many frames each row has."), &SheetGeometry::columns),
        geometry("sheet-rows", Tr::tr("How many frames each column has."), &SheetGeometry::rows),
        flag({"power-of-two-size"}, Tr::tr("Round the sheet’s sides up to powers of two."), Sheet,
             [](Settings &s) { s.request.sheet.geometry.powerOfTwo = true; }),
        geometry("border-padding", Tr::tr("Pixels around the sheet."), &SheetGeometry::borderPadding),
        geometry("shape-padding", Tr::tr("Pixels between frames."), &SheetGeometry::shapePadding),
        {{"inner-padding"}, "N", Tr::tr("Pixels around each frame, inside its box."), Sheet,
         [](Settings &s, Text value) { return readPixels(value, s.request.sheet.innerPadding); }},
        flag({"extrude"}, Tr::tr("Repeat each frame’s edge once."), Sheet,
             [](Settings &s) { s.request.sheet.extrude = true; }),
        flag({"merge-duplicates"}, Tr::tr("Give equal frames one place."), Sheet,
             [](Settings &s) { s.request.sheet.mergeDuplicates = true; }),
        {{"tagname-format"}, "TEMPLATE", Tr::tr("Name the tags in the data so, such as {title}-{tag}."), Sheet,
         [](Settings &s, Text value) { return readTemplate(value, s.request.sheet.tagNames); }},
    };
}

QList<Option> reports()
{
    using enum Needs;
    return {
        flag({"list-layers"}, Tr::tr("Print the layers that show, or put them in the data."), LaterFileOrSheet,
             [](Settings &s) { s.listing.layers = true; }),
        flag({"list-layer-hierarchy"}, Tr::tr("The same, indented by group."), LaterFileOrSheet,
             [](Settings &s) { s.listing.hierarchy = true; }),
        flag({"list-tags"}, Tr::tr("Print the tags, or put them in the data."), LaterFileOrSheet,
             [](Settings &s) { s.listing.tags = true; }),
        flag({"list-slices"}, Tr::tr("Print the slices, or put them in the data."), LaterFileOrSheet,
             [](Settings &s) { s.listing.slices = true; }),
        flag({"preview", "p"}, Tr::tr("Print the names of the files, and write none."), Nothing,
             [](Settings &s) { s.request.isPreview = true; }),
        flag({"verbose", "v", "debug"}, Tr::tr("Say which files are read and written."), Nothing,
             [](Settings &s) { s.request.isVerbose = true; }),
        flag({"batch", "b"}, Tr::tr("Open no window."), Nothing, [](Settings &) {}),
        flag({"noinapp"}, Tr::tr("Accepted for Aseprite’s callers. Octant never contacts Steam."), Nothing, [](Settings &) {}),
        flag({"help", "?", "h"}, Tr::tr("Print this help."), Nothing,
             [](Settings &s) { s.request.wantsHelp = true; }),
        flag({"version"}, Tr::tr("Print the version."), Nothing,
             [](Settings &s) { s.request.wantsVersion = true; }),
    };
}
// clang-format on

} // namespace

QList<Option> allOptions()
{
    return actions() + choices() + sheetOptions() + reports();
}

} // namespace octant::batch
