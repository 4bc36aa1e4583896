#include "ui/base/actiontable.h"

#include "support/tr.h"
#include "tools/tooltable.h"

namespace octant {

namespace {

QList<ActionSpec> toolActions()
{
    QList<ActionSpec> actions;
    for (const Tool &tool : toolTable()) {
        const int gap = tool.beginsGroup ? ActionSpec::AfterSeparator : ActionSpec::Plain;
        actions.append({"tool." + tool.id, tool.name, tool.key, ActionSpec::Checkable | gap,
                        tool.id, tool.hint});
    }
    return actions;
}

} // namespace

QList<MenuSpec> menuTable()
{
    return {{"file", Tr::tr("&File")},
            {"edit", Tr::tr("&Edit")},
            {"select", Tr::tr("Sele&ct")},
            {"tool", Tr::tr("&Tools"), {"option", "mirror"}},
            {"colour", Tr::tr("C&olour"), {"palette"}},
            {"filter", Tr::tr("Ad&just")},
            {"sprite", Tr::tr("&Sprite"), {"slice"}},
            {"layer", Tr::tr("&Layer")},
            {"frame", Tr::tr("F&rame")},
            {"tile", Tr::tr("Tilema&p")},
            {"view", Tr::tr("&View"), {"grid", "reference", "layout"}},
            {"learn", Tr::tr("Le&arn")},
            {"help", Tr::tr("&Help")}};
}

QList<SubmenuSpec> submenuTable()
{
    QStringList selectingTools;
    QStringList shapeTools;
    for (const Tool &tool : toolTable()) {
        if (tool.has(Tool::Selects))
            selectingTools.append("tool." + tool.id);
        else if (tool.has(Tool::ShapePointsOption))
            shapeTools.append("tool." + tool.id);
    }
    const QString turning = Tr::tr("Flip and Rotate");
    return {
        {Tr::tr("E&xamples"), {"file.example."}},
        {turning, {"edit.flip", "edit.clockwise", "edit.anticlockwise", "edit.half"}},
        {Tr::tr("Shift with Wrapping"), {"edit.shift"}},
        {Tr::tr("Lines and Shapes"), shapeTools},
        {Tr::tr("Filling"), {"tool.fill", "tool.gradient"}},
        {Tr::tr("Selecting"), selectingTools},
        {Tr::tr("Shapes, Tiles and Slices"), {"tool.shapeSelect", "tool.tile", "tool.slice"}},
        {Tr::tr("Brush"),
         {"option.larger", "option.smaller", "option.customBrush", "option.plainBrush"}},
        {Tr::tr("Mirrors and Tiling"), {"mirror.", "option.axis"}},
        {Tr::tr("Palette Entry"),
         {"palette.add", "palette.remove", "palette.set", "palette.edit", "palette.transparent"}},
        {Tr::tr("Ramp and Sort"), {"palette.ramp", "palette.sort"}},
        {turning, {"sprite.flip", "sprite.clockwise", "sprite.anticlockwise", "sprite.half"}},
        {Tr::tr("Slices"), {"slice."}},
        {Tr::tr("Show and Lock"),
         {"layer.visible", "layer.solo", "layer.locked", "layer.collapsed"}},
        {Tr::tr("Go To"), {"layer.above", "layer.below", "layer.extend"}},
        {Tr::tr("Other New Frames"),
         {"frame.addEmpty", "frame.addLinked", "frame.addToNextTag", "frame.addUntagged"}},
        {Tr::tr("Reorder"), {"frame.earlier", "frame.later", "frame.reverse"}},
        {Tr::tr("Cels"),
         {"frame.cutCels", "frame.copyCels", "frame.pasteCels", "frame.clearCels", "frame.link",
          "frame.unlink", "frame.celProperties"}},
        {Tr::tr("Tags"), {"frame.addTag", "frame.editTag", "frame.deleteTag"}},
        {Tr::tr("Go To"),
         {"frame.first", "frame.previous", "frame.next", "frame.last", "frame.extend"}},
        {Tr::tr("Grids"), {"view.grid", "grid."}},
        {Tr::tr("Reference Picture"), {"reference."}},
        {Tr::tr("Panels"),
         {"view.compareDock", "view.colourDock", "view.timelineDock", "view.previewDock",
          "view.historyDock", "view.tilesetDock"}},
    };
}

QHash<QString, QString> otherNameTable()
{
    return {{"sprite.scale", Tr::tr("Sprite Size")},
            {"sprite.canvasSize", Tr::tr("Resize Canvas")},
            {"sprite.cutIntoFrames", Tr::tr("Import Sprite Sheet")},
            {"file.export", Tr::tr("Export Sprite Sheet")},
            {"edit.preferences", Tr::tr("Settings")},
            {"select.grow", Tr::tr("Expand Selection")},
            {"select.shrink", Tr::tr("Contract Selection")}};
}

QList<ActionSpec> actionTable()
{
    constexpr int Plain = ActionSpec::Plain;
    constexpr int Check = ActionSpec::Checkable;
    constexpr int Gap = ActionSpec::AfterSeparator;
    const QString mirroring = Tr::tr("Drag its handle to move the mirror.");
    const QList<ActionSpec> beforeTools{
        {"file.new", Tr::tr("&New…"), "Ctrl+N"},
        {"file.open", Tr::tr("&Open…"), "Ctrl+O"},
        {"file.recent", Tr::tr("Open &Recent")},
        {"file.example.lantern", Tr::tr("&Lantern: Clean Curves")},
        {"file.example.sword", Tr::tr("&Sword: Turning Shapes")},
        {"file.example.slime", Tr::tr("Sli&me: Tweening")},
        {"file.example.islands", Tr::tr("&Islands: Tiles")},
        {"file.save", Tr::tr("&Save"), "Ctrl+S", Gap},
        {"file.saveAs", Tr::tr("Save &As…"), "Ctrl+Shift+S"},
        {"file.export", Tr::tr("&Export…"), "Ctrl+E; Ctrl+Alt+Shift+S"},
        {"file.exportAgain", Tr::tr("Repeat &Last Export"), "F12; Ctrl+Shift+X"},
        {"file.close", Tr::tr("&Close"), "Ctrl+W", Gap},
        {"file.quit", Tr::tr("&Quit"), "Ctrl+Q"},

        {"edit.undo", Tr::tr("&Undo"), "Ctrl+Z", Plain, "undo"},
        {"edit.redo", Tr::tr("&Redo"), "Ctrl+Y; Ctrl+Shift+Z", Plain, "redo"},

        {"edit.cut", Tr::tr("Cu&t"), "Ctrl+X", Gap},
        {"edit.copy", Tr::tr("&Copy"), "Ctrl+C"},
        {"edit.copyMerged", Tr::tr("Copy Merged"), "Ctrl+Shift+C"},
        {"edit.paste", Tr::tr("&Paste"), "Ctrl+V"},
        {"edit.pasteAsSprite", Tr::tr("Paste as New Sprite"), "Ctrl+Alt+V"},
        {"edit.delete", Tr::tr("&Delete"), "Del; Backspace"},
        {"edit.flipHorizontal", Tr::tr("Flip &Horizontally"), "Shift+H", Gap},
        {"edit.flipVertical", Tr::tr("Flip &Vertically"), "Shift+V"},
        {"edit.clockwise", Tr::tr("Rotate Clockwise"), "R"},
        {"edit.anticlockwise", Tr::tr("Rotate Anticlockwise"), "Ctrl+R"},
        {"edit.half", Tr::tr("Rotate by 180°")},
        {"edit.transform", Tr::tr("Type a Transformation")},
        {"edit.shiftLeft", Tr::tr("Shift Left"), "", Gap},
        {"edit.shiftRight", Tr::tr("Shift Right")},
        {"edit.shiftUp", Tr::tr("Shift Up")},
        {"edit.shiftDown", Tr::tr("Shift Down")},
        {"edit.shapePoints", Tr::tr("Type the Last Shape’s Points"), "F6", Gap},

        {"edit.preferences", Tr::tr("Pre&ferences…"), "Ctrl+,", Gap},

        {"select.all", Tr::tr("&All"), "Ctrl+A"},
        {"select.none", Tr::tr("&Deselect"), "Ctrl+D"},
        {"select.invert", Tr::tr("&Invert"), "Ctrl+Shift+I"},
        {"select.again", Tr::tr("&Reselect"), "Ctrl+Shift+D"},
        {"select.content", Tr::tr("Cel’s &Content"), "Ctrl+T"},
        {"select.grow", Tr::tr("&Grow…"), "", Gap},
        {"select.shrink", Tr::tr("S&hrink…")},
        {"select.border", Tr::tr("&Border…")},
        {"select.fill", Tr::tr("&Fill Selection"), "F", Gap},
        {"select.stroke", Tr::tr("&Stroke Selection"), "S"},

    };
    const QList<ActionSpec> afterTools{
        {"option.larger", Tr::tr("Larger Brush"), "+; =", Gap},
        {"option.smaller", Tr::tr("Smaller Brush"), "-"},
        {"option.customBrush", Tr::tr("Brush from Selection"), "Ctrl+B"},
        {"option.plainBrush", Tr::tr("Plain Brush"), "Ctrl+Shift+B"},
        {"option.keyboard", Tr::tr("Draw with the Keyboard"), "K", Check, "",
         Tr::tr(
             "Arrow keys move the cursor, Enter clicks, and Space begins or ends a drag. The same command switches this off.")},
        {"mirror.leftRight", Tr::tr("Mirror Left and Right"), "", Check | Gap, "mirror-left-right",
         mirroring},
        {"mirror.upDown", Tr::tr("Mirror Up and Down"), "", Check, "mirror-up-down", mirroring},
        {"mirror.falling", Tr::tr("Mirror across the Falling Diagonal"), "", Check,
         "mirror-falling", mirroring},
        {"mirror.rising", Tr::tr("Mirror across the Rising Diagonal"), "", Check, "mirror-rising",
         mirroring},
        {"mirror.radial", Tr::tr("Radial Symmetry"), "", Check, "radial"},
        {"mirror.tiled", Tr::tr("Tiled Mode"), "", Check, "tiled"},
        {"option.axis", Tr::tr("Move the Mirrors to the Cursor")},

        {"colour.swap", Tr::tr("S&wap Colours"), "X", Plain, "swap"},
        {"colour.previous", Tr::tr("Previous in Palette"), "["},
        {"colour.next", Tr::tr("Next in Palette"), "]"},
        {"colour.replace", Tr::tr("&Replace Primary with Secondary Throughout")},
        {"palette.add", Tr::tr("&Add Primary to Palette"), "", Gap, "add"},
        {"palette.remove", Tr::tr("Remove Palette Entry"), "", Plain, "remove"},
        {"palette.set", Tr::tr("Set Palette Entry to Primary")},
        {"palette.edit", Tr::tr("&Edit Palette Entry"), "", Check, "pencil",
         Tr::tr("While this is on, the colour panel changes the chosen entry.")},
        {"palette.transparent", Tr::tr("Make Entry the &Transparent One")},
        {"palette.ramp", Tr::tr("Ramp between the Chosen Entries"), "", Plain, "",
         Tr::tr("Shift-click in the palette chooses several.")},
        {"palette.rampByHue", Tr::tr("Ramp between Them by Hue")},
        {"palette.sortByHue", Tr::tr("Sort Palette by &Hue"), "", Gap},
        {"palette.sortByLightness", Tr::tr("Sort Palette by &Lightness")},
        {"palette.fromSprite", Tr::tr("Palette from &Sprite"), "", Gap},
        {"palette.map", Tr::tr("&Map Sprite to Palette")},
        {"palette.builtIn", Tr::tr("&Built-in Palettes"), "", Gap},
        {"palette.import", Tr::tr("&Open Palette…")},
        {"palette.export", Tr::tr("Sa&ve Palette…")},

        {"filter.outline", Tr::tr("&Outline…"), "Shift+O"},
        {"filter.tidy", Tr::tr("&Tidy Lines…")},
        {"filter.soften", Tr::tr("&Soften Lines…")},
        {"filter.replace", Tr::tr("&Replace Colours…"), "Shift+R"},
        {"filter.hue", Tr::tr("&Hue and Saturation…"), "Ctrl+U", Gap},
        {"filter.brightness", Tr::tr("&Brightness and Contrast…")},
        {"filter.invert", Tr::tr("&Invert Colours…")},

        {"sprite.properties", Tr::tr("&Properties…"), "Ctrl+P"},
        {"sprite.colourMode", Tr::tr("Colour &Mode…")},
        {"sprite.canvasSize", Tr::tr("&Canvas Size…"), "C", Gap},
        {"sprite.scale", Tr::tr("&Scale…"), "Ctrl+Alt+I"},
        {"sprite.crop", Tr::tr("C&rop to Selection")},
        {"sprite.trim", Tr::tr("&Trim")},
        {"sprite.discardOutside", Tr::tr("&Discard Pixels outside the Canvas")},
        {"sprite.cutIntoFrames", Tr::tr("Cut Sheet into &Frames…"), "Ctrl+I"},
        {"sprite.flipHorizontal", Tr::tr("Flip &Horizontally"), "", Gap},
        {"sprite.flipVertical", Tr::tr("Flip &Vertically")},
        {"sprite.clockwise", Tr::tr("Rotate Clockwise")},
        {"sprite.anticlockwise", Tr::tr("Rotate Anticlockwise")},
        {"sprite.half", Tr::tr("Rotate by 180°")},

        {"slice.properties", Tr::tr("Slice Properties…"), "", Gap},
        {"slice.next", Tr::tr("Next Slice")},
        {"slice.hide", Tr::tr("Hide Slice from Here")},
        {"slice.deleteKey", Tr::tr("Delete Slice Key")},
        {"slice.delete", Tr::tr("Delete Slice")},

        {"layer.add", Tr::tr("&New Layer"), "Shift+N", Plain, "add-layer"},
        {"layer.addShapes", Tr::tr("New S&hape Layer"), "Ctrl+Shift+N", Plain, "layer-shapes",
         Tr::tr("What is drawn on it stays editable, and can be tweened.")},
        {"layer.shapeMenu", Tr::tr("Sh&ape")},
        {"layer.group", Tr::tr("Put into a &Group"), "Ctrl+G", Gap},
        {"layer.duplicate", Tr::tr("D&uplicate Layer"), "Ctrl+J"},
        {"layer.delete", Tr::tr("&Delete Layer")},
        {"layer.mergeDown", Tr::tr("&Merge Down")},
        {"layer.flatten", Tr::tr("&Flatten Visible Layers")},
        {"layer.rename", Tr::tr("&Rename Layer"), "F2", Gap},
        {"layer.properties", Tr::tr("&Properties…"), "Shift+P"},
        {"layer.visible", Tr::tr("&Visible"), "Shift+X", Check},
        {"layer.solo", Tr::tr("&Solo"), "Alt+X", Plain, "",
         Tr::tr(
             "Shows this layer alone, or the others again. Alt and a click on its eye does the same.")},
        {"layer.locked", Tr::tr("&Locked"), "", Check},
        {"layer.collapsed", Tr::tr("&Collapsed"), "", Check},
        {"layer.raise", Tr::tr("Raise Layer"), "Ctrl+]", Gap, "up"},
        {"layer.lower", Tr::tr("Lower Layer"), "Ctrl+[", Plain, "down"},
        {"layer.above", Tr::tr("Go to the Layer Above"), "PgUp"},
        {"layer.below", Tr::tr("Go to the Layer Below"), "PgDown"},
        {"layer.extendUp", Tr::tr("Extend the Range Up"), "Shift+PgUp"},
        {"layer.extendDown", Tr::tr("Extend the Range Down"), "Shift+PgDown"},

        {"frame.add", Tr::tr("&New Frame"), "Alt+N", Plain, "add-frame",
         Tr::tr("A copy of the current one.")},
        {"frame.addEmpty", Tr::tr("New &Empty Frame"), "Alt+B"},
        {"frame.addLinked", Tr::tr("New &Linked Frame"), "Alt+M"},
        {"frame.addToNextTag", Tr::tr("New Frame in the Next Tag")},
        {"frame.addUntagged", Tr::tr("New Frame After the Tag")},
        {"frame.delete", Tr::tr("&Delete Frame"), "Alt+Del", Gap},
        {"frame.earlier", Tr::tr("Move Frame Earlier"), "Alt+,"},
        {"frame.later", Tr::tr("Move Frame Later"), "Alt+."},
        {"frame.reverse", Tr::tr("&Reverse Frames"), "Alt+I"},
        {"frame.sameDuration", Tr::tr("Give All Frames This Duration")},
        {"frame.tweenMenu", Tr::tr("T&ween")},
        {"frame.cutCels", Tr::tr("Cut Cels"), "Ctrl+Alt+X", Gap},
        {"frame.copyCels", Tr::tr("Copy Cels"), "Ctrl+Alt+C"},
        {"frame.pasteCels", Tr::tr("Paste Cels"), "Ctrl+Shift+V"},
        {"frame.clearCels", Tr::tr("Clear Cels")},
        {"frame.link", Tr::tr("Link Cels")},
        {"frame.unlink", Tr::tr("&Unlink Cels")},
        {"frame.celProperties", Tr::tr("&Cel Properties…")},
        {"frame.addTag", Tr::tr("New &Tag…"), "", Gap},
        {"frame.editTag", Tr::tr("Edit Tag…")},
        {"frame.deleteTag", Tr::tr("Delete Tag")},
        {"frame.play", Tr::tr("&Play"), "Return; Enter", Check | Gap, "play"},
        {"frame.first", Tr::tr("First Frame"), "Ctrl+Home", Plain, "first"},
        {"frame.previous", Tr::tr("Previous Frame"), ",", Plain, "back"},
        {"frame.next", Tr::tr("Next Frame"), ".", Plain, "forward"},
        {"frame.last", Tr::tr("Last Frame"), "Ctrl+End", Plain, "last"},
        {"frame.extendBack", Tr::tr("Extend the Range Back"), "<", Gap},
        {"frame.extendForward", Tr::tr("Extend the Range Forward"), ">"},

        {"shape.next", Tr::tr("Choose the &Next Shape"), "J"},
        {"shape.previous", Tr::tr("Choose the Pre&vious Shape"), "Shift+J"},
        {"shape.points", Tr::tr("Edit &Points"), "N", Check | Gap, "",
         Tr::tr(
             "Click the outline to add a point, or right-click one to remove it. Ctrl and a drag makes a point smooth.")},
        {"shape.angle", Tr::tr("Type the Shape’s &Angle")},
        {"shape.strokeColour", Tr::tr("&Stroke Shape with Primary")},
        {"shape.fillColour", Tr::tr("&Fill Shape with Primary")},
        {"shape.mirrors", Tr::tr("Give Shape the Current &Mirrors")},
        {"shape.duplicate", Tr::tr("&Duplicate Shape"), "Ctrl+Shift+J", Gap},
        {"shape.raise", Tr::tr("&Raise Shape"), "}"},
        {"shape.lower", Tr::tr("&Lower Shape"), "{"},
        {"shape.rasterise", Tr::tr("Ras&terise Layer"), "", Gap},

        {"tween.newKey", Tr::tr("Tween to a &New Key…"), "Y", Plain, "",
         Tr::tr("Adds frames and a key. Change the shapes there, and the frames between follow.")},
        {"tween.frames", Tr::tr("&Tween the Chosen Frames"), "Shift+Y"},
        {"tween.makeKey", Tr::tr("Make &Key")},
        {"tween.removeKey", Tr::tr("&Remove Key")},
        {"tween.steady", Tr::tr("Easing: &Steady"), "", Check | Gap},
        {"tween.speedingUp", Tr::tr("Easing: Speeding &Up"), "", Check},
        {"tween.slowingDown", Tr::tr("Easing: Slowing &Down"), "", Check},
        {"tween.softEnds", Tr::tr("Easing: Soft &Ends"), "", Check},
        {"tween.overshooting", Tr::tr("Easing: &Overshooting"), "", Check},

        {"tile.addLayer", Tr::tr("&New Tilemap Layer…")},
        {"tile.toTilemap", Tr::tr("Convert Layer to &Tilemap…")},
        {"tile.toPixels", Tr::tr("Convert Layer to &Pixels")},
        {"tile.add", Tr::tr("New Tile"), "", Gap, "add"},
        {"tile.duplicate", Tr::tr("D&uplicate Tile"), "", Plain, "duplicate"},
        {"tile.delete", Tr::tr("&Delete Tile"), "", Plain, "remove"},
        {"tile.flipHorizontal", Tr::tr("Flip Tile &Horizontally"), "", Gap, "mirror-left-right"},
        {"tile.flipVertical", Tr::tr("Flip Tile &Vertically"), "", Plain, "mirror-up-down"},
        {"tile.clockwise", Tr::tr("&Rotate Tile"), "", Plain, "rotate"},
        {"tile.exportTileset", Tr::tr("&Export Tileset…"), "", Gap},
        {"tile.exportMap", Tr::tr("Export Tiled &Map…")},

        {"view.zoomIn", Tr::tr("Zoom &In"), "Ctrl++; Ctrl+="},
        {"view.zoomOut", Tr::tr("Zoom &Out"), "Ctrl+-"},
        {"view.fit", Tr::tr("&Fit to Window"), "Ctrl+0"},
        {"view.grid", Tr::tr("Pixel &Grid"), "Ctrl+Shift+'", Check | Gap},
        {"grid.show", Tr::tr("&Tile Grid"), "Ctrl+'", Check},
        {"grid.isometric", Tr::tr("Isometric Grid"), "", Check},
        {"grid.snap", Tr::tr("&Snap to Grid"), "Shift+S", Check},
        {"grid.set", Tr::tr("Set the Grid…"), "", Plain, "",
         Tr::tr("With a selection, it begins from that.")},
        {"view.jaggies", Tr::tr("Show &Jaggies"), "", Check},
        {"view.onion", Tr::tr("O&nion Skin"), "F3", Check | Gap, "onion"},
        {"view.onionSettings", Tr::tr("Onion Skin Settings…"), "Shift+F3"},
        {"reference.add", Tr::tr("&Add Reference Picture…")},
        {"reference.place", Tr::tr("&Place Reference Picture…")},
        {"view.nextSprite", Tr::tr("Next Sprite"), "Ctrl+Tab", Gap},
        {"view.previousSprite", Tr::tr("Previous Sprite"), "Ctrl+Shift+Tab"},
        {"view.compareDock", Tr::tr("&Compare Panel"), "F9", Check | Gap},
        {"view.colourDock", Tr::tr("Colour Panel"), "F4", Check},
        {"view.timelineDock", Tr::tr("Layers and Frames"), "F5", Check},
        {"view.previewDock", Tr::tr("Preview"), "F7", Check},
        {"view.historyDock", Tr::tr("History"), "F8", Check},
        {"view.tilesetDock", Tr::tr("Tileset"), "", Check},
        {"layout.draw", Tr::tr("&Draw"), "Ctrl+1", Check | Gap, "",
         Tr::tr("The layout with the most room for the canvas.")},
        {"layout.learn", Tr::tr("&Learn"), "Ctrl+2", Check, "",
         Tr::tr("The layout with the whole comparison.")},
        {"view.resetLayout", Tr::tr("&Reset Layout")},

        {"learn.stamp", Tr::tr("&Stamp the Shape onto the Canvas"), "", Plain, "stamp"},
        {"learn.copyTable", Tr::tr("&Copy the Table")},
        {"learn.export", Tr::tr("&Export the Solution…")},
        {"learn.worksheets", Tr::tr("Make &Worksheets…"), "", Gap},
        {"learn.mark", Tr::tr("&Mark a Class…")},
        {"learn.projector", Tr::tr("Enlarge for a &Projector"), "F11", Check | Gap, "projector"},

        {"help.manual", Tr::tr("&Manual"), "F1"},
        {"help.commands", Tr::tr("&Commands and Keys…"), "Ctrl+K"},
        {"help.about", Tr::tr("&About Octant")},

        {"zoom.1", Tr::tr("Zoom to %1%").arg(100), "1"},
        {"zoom.2", Tr::tr("Zoom to %1%").arg(200), "2"},
        {"zoom.4", Tr::tr("Zoom to %1%").arg(400), "3"},
        {"zoom.8", Tr::tr("Zoom to %1%").arg(800), "4"},
        {"zoom.16", Tr::tr("Zoom to %1%").arg(1600), "5"},
        {"zoom.32", Tr::tr("Zoom to %1%").arg(3200), "6"},
    };
    return beforeTools + toolActions() + afterTools;
}

} // namespace octant
