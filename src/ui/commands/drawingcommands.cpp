#include "ui/commands/commands.h"

#include "ui/actions.h"
#include "ui/workspace.h"

#include <QActionGroup>

namespace octant {
namespace {

void addToolChoice(Toolbox &toolbox, const Actions &actions)
{
    // The table lists the tools in the order of the enumeration.
    auto *group = new QActionGroup(&toolbox);
    for (QAction *action : actions.inMenu("tool")) {
        if (!action->isSeparator())
            group->addAction(action);
    }
    QObject::connect(group, &QActionGroup::triggered, &toolbox, [&toolbox, group](QAction *action) {
        toolbox.set(&ToolSettings::tool, Tool(group->actions().indexOf(action)));
    });
    const auto showTool = [&toolbox, group] {
        group->actions().at(int(toolbox.settings().tool))->setChecked(true);
    };
    QObject::connect(&toolbox, &Toolbox::settingsChanged, group, showTool);
    showTool();
}

void stepPalette(Workspace &workspace, qsizetype by)
{
    const Palette &palette = workspace.sprite().palette;
    if (palette.isEmpty())
        return;
    const qsizetype index = palette.indexOf(workspace.toolbox().settings().primary);
    // Stepping from the far one of equal entries keeps a repeated colour from being a trap.
    const qsizetype from =
        by > 0 ? palette.lastIndexOf(workspace.toolbox().settings().primary) : index;
    workspace.toolbox().set(&ToolSettings::primary,
                            palette[index < 0 ? 0 : floorMod(from + by, palette.size())]);
}

} // namespace

void addDrawingCommands(Workspace &workspace, const Actions &actions)
{
    Toolbox &toolbox = workspace.toolbox();
    addToolChoice(toolbox, actions);

    actions.on("edit.undo", [&] { workspace.document().undo(); });
    actions.on("edit.redo", [&] { workspace.document().redo(); });
    const auto showHistory = [&] {
        actions["edit.undo"]->setEnabled(workspace.document().history().canUndo());
        actions["edit.redo"]->setEnabled(workspace.document().history().canRedo());
    };
    QObject::connect(&workspace, &Workspace::changed, &actions, showHistory);
    showHistory();

    actions.on("colour.swap", [&] {
        ToolSettings settings = toolbox.settings();
        std::swap(settings.primary, settings.secondary);
        toolbox.setSettings(settings);
    });
    actions.on("colour.previous", [&] { stepPalette(workspace, -1); });
    actions.on("colour.next", [&] { stepPalette(workspace, 1); });
}

} // namespace octant
