#include "ui/commands/commands.h"

#include "ui/canvas/canvasinput.h"
#include "ui/canvas/canvasview.h"

#include <QActionGroup>

namespace octant {
namespace {

void addToolChoice(Toolbox &toolbox, const Actions &actions)
{
    // The table lists the tools in the order of the enumeration.
    auto *group = new QActionGroup(&toolbox);
    for (QAction *action : actions.inFamilies({"tool"})) {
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

} // namespace

void addDrawingCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas)
{
    Toolbox &toolbox = workspace.toolbox();
    addToolChoice(toolbox, actions);

    actions.on("edit.undo", [&] { workspace.document().undo(); });
    actions.on("edit.redo", [&] { workspace.document().redo(); });
    keepCurrent(workspace, &actions, [&] {
        actions["edit.undo"]->setEnabled(workspace.document().history().canUndo());
        actions["edit.redo"]->setEnabled(workspace.document().history().canRedo());
    });

    const auto resizeBrush = [&](int by) {
        toolbox.set(&ToolSettings::brushSize,
                    std::clamp(toolbox.settings().brushSize + by, 1, ToolSettings::LargestBrush));
    };
    actions.on("option.larger", [resizeBrush] { resizeBrush(1); });
    actions.on("option.smaller", [resizeBrush] { resizeBrush(-1); });
    actions.on("option.keyboard", [&](bool on) {
        canvas.input().setKeyboardCursor(on);
        emit workspace.notice(on ? actions["option.keyboard"]->statusTip() : QString());
    });
    actions.on("option.axis", [&] {
        toolbox.set(&ToolSettings::axis, fromQt((2 * canvas.input().position()).toPoint()));
    });

    const std::array switches{std::pair("mirror.leftRight", &ToolSettings::mirrorsLeftRight),
                              std::pair("mirror.upDown", &ToolSettings::mirrorsUpDown),
                              std::pair("mirror.falling", &ToolSettings::mirrorsFalling),
                              std::pair("mirror.rising", &ToolSettings::mirrorsRising),
                              std::pair("mirror.tiled", &ToolSettings::tiled)};
    for (const auto &[id, member] : switches) {
        actions.on(id, [&, setting = member](bool on) {
            toolbox.set(setting, on);
            actions["option.axis"]->setEnabled(toolbox.settings().mirrors());
        });
    }
    actions["option.axis"]->setEnabled(false);
}

} // namespace octant
