#include "ui/commands/commands.h"

#include "edits/colouredits.h"
#include "edits/paletteedits.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/panels/paletteview.h"

#include <QMenu>

namespace octant {
namespace {

void stepPalette(Workspace &workspace, PaletteView &view, int by)
{
    const Palette &palette = workspace.sprite().palette;
    if (palette.isEmpty())
        return;
    const int row = floorMod(view.currentIndex().row() + by, int(palette.size()));
    view.setCurrentIndex(view.model()->index(row, 0));
    workspace.toolbox().chooseColour(false, palette[row], row);
}

void addEntryCommands(Workspace &workspace, const Actions &actions, PaletteView &view)
{
    const ToolSettings &settings = workspace.toolbox().settings();
    bindEdit(workspace, actions["palette.add"],
             [&](State &state) { return edits::addPaletteEntry(state, settings.primary); });
    bindEdit(workspace, actions["palette.remove"], [&](State &state) {
        return edits::removePaletteEntry(state, view.currentIndex().row());
    });
    bindEdit(workspace, actions["palette.set"], [&](State &state) {
        return edits::setPaletteEntry(state, view.currentIndex().row(), settings.primary);
    });
    bindEdit(workspace, actions["palette.transparent"], [&](State &state) {
        return edits::setTransparentEntry(state, view.currentIndex().row());
    });
    keepCurrent(workspace, &actions, [&] {
        enableIf(actions["palette.transparent"], workspace.sprite().mode == ColourMode::Indexed,
                 Tr::tr("Only an indexed sprite has a transparent entry."));
    });

    QObject::connect(&view, &PaletteView::moveRequested, &workspace, [&](int from, int to) {
        workspace.edit(Tr::tr("Move Palette Entry"),
                       [=](State &state) { return edits::movePaletteEntry(state, from, to); });
        workspace.toolbox().setColour(false, workspace.sprite().palette.at(to), to);
    });
}

} // namespace

void addColourCommands(Workspace &workspace, const Actions &actions, PaletteView &palette)
{
    Toolbox &toolbox = workspace.toolbox();
    actions.on("colour.swap", [&] {
        ToolSettings settings = toolbox.settings();
        settings.swapColours();
        toolbox.setSettings(settings);
    });
    actions.on("colour.previous", [&] { stepPalette(workspace, palette, -1); });
    actions.on("colour.next", [&] { stepPalette(workspace, palette, 1); });
    actions.on("colour.replace", [&] {
        const ToolSettings colours = toolbox.settings();
        runLongEdit(workspace, *palette.window(), actions["colour.replace"]->iconText(),
                    [&](State &state, ProgressShare progress) {
                        return edits::replaceColour(state,
                                                    edits::CelRange::everythingIn(state.sprite),
                                                    {colours.primary, colours.secondary, 0,
                                                     colours.primaryEntry, colours.secondaryEntry},
                                                    progress);
                    });
    });

    addEntryCommands(workspace, actions, palette);
    bindEdit(workspace, actions["palette.sortByHue"],
             [](State &state) { return edits::sortPalette(state, PaletteOrder::ByHue); });
    bindEdit(workspace, actions["palette.sortByLightness"],
             [](State &state) { return edits::sortPalette(state, PaletteOrder::ByLightness); });
    bindEdit(workspace, actions["palette.fromSprite"], edits::takePaletteFromSprite);
    bindLongEdit(workspace, *palette.window(), actions["palette.map"],
                 [](State &state, ProgressShare progress) {
                     return edits::mapToPalette(state, edits::CelRange::everythingIn(state.sprite),
                                                progress);
                 });

    auto *menu = new QMenu(&palette);
    for (const NamedPalette &builtIn : builtInPalettes())
        bindEdit(workspace, menu->addAction(builtIn.name),
                 [builtIn](State &state) { return edits::setPalette(state, builtIn.colours); });
    actions["palette.builtIn"]->setMenu(menu);
}

} // namespace octant
