#include "ui/commands/commands.h"

#include "edits/spriteedits.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/dialogs/colourmodedialog.h"
#include "ui/dialogs/propertiesdialog.h"
#include "ui/dialogs/sizedialogs.h"

namespace octant {

void addSpriteCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    for (const auto &[id, page] : {std::pair("sprite.properties", PropertiesPage::Sprite),
                                   std::pair("layer.properties", PropertiesPage::Layer),
                                   std::pair("frame.celProperties", PropertiesPage::Cel)}) {
        actions.on(id, [&, first = page] {
            workspace.document().settle();
            if (const std::optional properties = askProperties(&window, workspace.state(), first))
                workspace.edit(Tr::tr("Properties"), [&](State &state) {
                    return edits::setProperties(state, *properties);
                });
        });
    }
    actions.on("sprite.colourMode", [&] {
        if (const std::optional choice = askColourMode(&window, workspace.state()))
            runLongEdit(workspace, window, actions["sprite.colourMode"]->iconText(),
                        [&](State &state, ProgressShare progress) {
                            return edits::setColourMode(state, *choice, progress);
                        });
    });
    actions.on("sprite.canvasSize", [&] {
        if (const std::optional<Rect> box = askCanvas(&window, workspace.sprite().size))
            workspace.edit(Tr::tr("Canvas Size"),
                           [&](State &state) { return edits::setCanvas(state, *box); });
    });
    actions.on("sprite.scale", [&] {
        if (const std::optional<QSize> size = askScaledSize(&window, workspace.sprite().size))
            runLongEdit(workspace, window, Tr::tr("Scale Sprite"),
                        [&](State &state, ProgressShare progress) {
                            return edits::scale(state, *size, progress);
                        });
    });
    actions.on("sprite.cutIntoFrames", [&] {
        if (const std::optional<FrameGrid> grid = askFrameGrid(&window, workspace.sprite().size))
            workspace.edit(actions["sprite.cutIntoFrames"]->iconText(), [&](State &state) {
                return edits::cutIntoFrames(state, grid->cell, grid->gap);
            });
    });
    bindEdit(workspace, actions["sprite.crop"],
             [](State &state) { return edits::setCanvas(state, state.selection.bounds()); });
    bindLongEdit(workspace, window, actions["sprite.trim"], edits::trim);
    bindEdit(workspace, actions["sprite.discardOutside"], edits::discardOutside);
    for (const auto &[name, turn] : TurnActions)
        bindLongEdit(workspace, window, actions[QString("sprite.") + name],
                     [by = turn](State &state, ProgressShare progress) {
                         return edits::turnSprite(state, by, progress);
                     });
    keepCurrent(workspace, &actions, [&] {
        enableIf(actions["sprite.crop"], !workspace.state().selection.isEmpty(),
                 Tr::tr("Nothing is selected."));
    });
}

} // namespace octant
