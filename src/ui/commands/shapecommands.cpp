#include "ui/commands/commands.h"

#include "document/shapelayer.h"
#include "edits/shapeedits.h"
#include "edits/tweenedits.h"
#include "support/tr.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"

#include <QInputDialog>
#include <QMenu>

namespace octant {
namespace {

constexpr std::array EasingActions{std::pair("tween.steady", Easing::Steady),
                                   std::pair("tween.speedingUp", Easing::SpeedingUp),
                                   std::pair("tween.slowingDown", Easing::SlowingDown),
                                   std::pair("tween.softEnds", Easing::SoftEnds),
                                   std::pair("tween.overshooting", Easing::Overshooting)};

// A submenu of a family of actions, which all need a shape layer.
void addShapeLayerMenu(Workspace &workspace, QAction *holder, const QList<QAction *> &family,
                       QWidget &window)
{
    auto *menu = new QMenu(&window);
    menu->addActions(family);
    holder->setMenu(menu);
    keepCurrent(workspace, menu, [&workspace, family] {
        for (QAction *action : family)
            enableIf(action, workspace.state().currentLayer().kind == LayerKind::Shapes,
                     Tr::tr("This needs a shape layer. Layer ▸ New Shape Layer makes one."));
    });
}

void offerPixelLayer(Workspace &workspace, const Actions &actions, QWidget &window)
{
    const int choice =
        choose(&window,
               Tr::tr("“%1” is a shape layer, and this tool paints pixels.")
                   .arg(workspace.state().currentLayer().name),
               {Tr::tr("A new layer above it leaves the shapes as they are."),
                Tr::tr("Rasterising turns its shapes and tweens into ordinary pixels.")},
               {Tr::tr("New Layer"), Tr::tr("Rasterise")});
    if (choice >= 0)
        actions[choice == 0 ? "layer.add" : "shape.rasterise"]->trigger();
}

void addChosenShapeCommands(Workspace &workspace, const Actions &actions)
{
    Toolbox &toolbox = workspace.toolbox();
    const auto takeShapeTool = [&toolbox] {
        if (!toolbox.tool().has(Tool::ChosenShapeOptions))
            toolbox.set(&ToolSettings::tool, "shapeSelect");
    };
    for (const auto &[id, steps] : {std::pair("shape.next", 1), std::pair("shape.previous", -1)}) {
        actions.on(id, takeShapeTool);
        bindEdit(workspace, actions[id],
                 [by = steps](State &state) { return edits::chooseNextShape(state, by); });
    }
    actions.on("shape.points", [&toolbox, takeShapeTool](bool on) {
        toolbox.set(&ToolSettings::editsPoints, on);
        takeShapeTool();
    });
    QObject::connect(&toolbox, &Toolbox::settingsChanged, &actions,
                     [&] { actions["shape.points"]->setChecked(toolbox.settings().editsPoints); });

    bindEdit(workspace, actions["shape.duplicate"], edits::duplicateShapes);
    bindEdit(workspace, actions["shape.raise"], edits::raiseShapes);
    bindEdit(workspace, actions["shape.lower"], edits::lowerShapes);
    bindEdit(workspace, actions["shape.strokeColour"], [&toolbox](State &state) {
        return edits::setStrokeColour(state, toolbox.settings().primary,
                                      toolbox.settings().primaryEntry);
    });
    bindEdit(workspace, actions["shape.fillColour"], [&toolbox](State &state) {
        return edits::setFillColour(state, toolbox.settings().primary,
                                    toolbox.settings().primaryEntry);
    });
    bindEdit(workspace, actions["shape.mirrors"], [](State &state) {
        return edits::changeShapes(state,
                                   [&](DrawnShape &shape) { shape.symmetry = state.symmetry; });
    });
}

void addTweenCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    actions.on("tween.newKey", [&, count = std::make_shared<int>(4)] {
        const QString title = actions["tween.newKey"]->iconText();
        constexpr int WidthForTitle = 340;
        QInputDialog dialog(&window);
        dialog.setWindowTitle(title);
        dialog.setLabelText(Tr::tr("&Frames between the keys:"));
        dialog.setIntRange(1, 99);
        dialog.setIntValue(*count);
        dialog.resize(dialog.sizeHint().expandedTo({WidthForTitle, 0}));
        if (dialog.exec() != QDialog::Accepted)
            return;
        const int typed = dialog.intValue();
        *count = typed;
        workspace.edit(title, [typed](State &state) { return edits::tweenToNewKey(state, typed); });
    });
    bindEdit(workspace, actions["tween.frames"], edits::tweenFrames);
    bindEdit(workspace, actions["tween.makeKey"], edits::makeKeys);
    bindEdit(workspace, actions["tween.removeKey"], edits::removeKeys);

    const auto showEasing = [&] {
        const State &state = workspace.state();
        const ShapeCel key =
            shapeCelOf(state.sprite, state.layer, edits::keyAtOrBefore(state, state.frame));
        for (const auto &[id, easing] : EasingActions)
            actions[id]->setChecked(key.easing == easing);
    };
    for (const auto &[id, easing] : EasingActions) {
        bindEdit(workspace, actions[id],
                 [how = easing](State &state) { return edits::setEasing(state, how); });
        actions.on(id, showEasing);
    }
    keepCurrent(workspace, &actions, showEasing);
}

} // namespace

void addShapeCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    bindEdit(workspace, actions["layer.addShapes"], edits::addShapeLayer);
    bindEdit(workspace, actions["shape.rasterise"], edits::rasteriseLayer);
    addChosenShapeCommands(workspace, actions);
    addTweenCommands(workspace, actions, window);
    addShapeLayerMenu(workspace, actions["layer.shapeMenu"], actions.inFamilies({"shape"}), window);
    addShapeLayerMenu(workspace, actions["frame.tweenMenu"], actions.inFamilies({"tween"}), window);

    // Queued, so that the dialog does not open inside the canvas's event.
    QObject::connect(
        &workspace.toolbox(), &Toolbox::pixelLayerNeeded, &window,
        [&] { offerPixelLayer(workspace, actions, window); }, Qt::QueuedConnection);
}

} // namespace octant
