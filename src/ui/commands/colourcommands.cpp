#include "ui/commands/commands.h"

#include "document/limits.h"
#include "document/quantise.h"
#include "document/spriteedits.h"
#include "support/tr.h"
#include "ui/panels/paletteview.h"

#include <QColorDialog>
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
    workspace.toolbox().set(&ToolSettings::primary, palette[row]);
}

void addEntryCommands(Workspace &workspace, const Actions &actions, PaletteView &view)
{
    const ToolSettings &settings = workspace.toolbox().settings();
    const auto withEntry = [&view](auto change) {
        return [&view, change](State &state) -> Status {
            const int row = view.currentIndex().row();
            if (row < 0)
                return Error{Tr::tr("Choose an entry of the palette first.")};
            change(state.sprite.palette, row);
            return Done{};
        };
    };
    bindEdit(workspace, actions["palette.remove"],
             withEntry([](Palette &palette, int row) { palette.remove(row); }));
    bindEdit(workspace, actions["palette.set"],
             withEntry([&](Palette &palette, int row) { palette[row] = settings.primary; }));
    bindEdit(workspace, actions["palette.edit"], withEntry([&](Palette &palette, int row) {
                 const QColor colour = QColorDialog::getColor(QColor::fromRgba(palette[row]), &view,
                                                              {}, QColorDialog::ShowAlphaChannel);
                 palette[row] = colour.isValid() ? colour.rgba() : palette[row];
             }));
    bindEdit(workspace, actions["palette.add"], [&](State &state) {
        state.sprite.palette.append(settings.primary);
        return limits::checkColours(state.sprite.palette.size());
    });
    QObject::connect(&view, &PaletteView::editRequested, actions["palette.edit"],
                     &QAction::trigger);
    QObject::connect(&view, &PaletteView::moveRequested, &workspace, [&](int from, int to) {
        workspace.edit(Tr::tr("Move Palette Entry"),
                       [=](State &state) { state.sprite.palette.move(from, to); });
    });
}

} // namespace

void addColourCommands(Workspace &workspace, const Actions &actions, PaletteView &palette)
{
    Toolbox &toolbox = workspace.toolbox();
    actions.on("colour.swap", [&] {
        ToolSettings settings = toolbox.settings();
        std::swap(settings.primary, settings.secondary);
        toolbox.setSettings(settings);
    });
    actions.on("colour.previous", [&] { stepPalette(workspace, palette, -1); });
    actions.on("colour.next", [&] { stepPalette(workspace, palette, 1); });
    bindEdit(workspace, actions["colour.replace"], [&](State &state) {
        edits::replaceColour(state, toolbox.settings().primary, toolbox.settings().secondary);
    });

    addEntryCommands(workspace, actions, palette);
    bindEdit(workspace, actions["palette.sortByHue"],
             [](State &state) { state.sprite.palette = sortedByHue(state.sprite.palette); });
    bindEdit(workspace, actions["palette.sortByLightness"],
             [](State &state) { state.sprite.palette = sortedByLightness(state.sprite.palette); });
    bindEdit(workspace, actions["palette.map"], edits::mapToPalette);
    bindEdit(workspace, actions["palette.fromSprite"], [](State &state) -> Status {
        state.sprite.palette = sortedByHue(paletteOf(state.sprite, 256));
        return state.sprite.palette.isEmpty()
                   ? Status(Error{Tr::tr("The sprite has no colours yet.")})
                   : Done{};
    });

    auto *menu = new QMenu(&palette);
    for (const NamedPalette &builtIn : builtInPalettes())
        bindEdit(workspace, menu->addAction(builtIn.name),
                 [builtIn](State &state) { state.sprite.palette = builtIn.colours; });
    actions["palette.builtIn"]->setMenu(menu);
}

} // namespace octant
