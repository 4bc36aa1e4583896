#include "ui/commands/commands.h"

#include "edits/selectionshapes.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/dialogs/livedialog.h"

#include <QComboBox>
#include <QSpinBox>

namespace octant {
namespace {

using MarginEdit = Status (*)(State &, edits::Margin);

void askMargin(LiveDialog &dialog, MarginEdit change)
{
    constexpr int WidestMargin = 64;
    const QSpinBox *width = dialog.addNumber("width", Tr::tr("Pixels"), 1, WidestMargin, 1);
    const QComboBox *corners = dialog.addChoice(
        "corners", Tr::tr("Shape"), {Tr::tr("Round corners"), Tr::tr("Square corners")});
    dialog.run([&] {
        const edits::Margin margin{width->value(), Brush::Tip(corners->currentIndex())};
        return [=](State &state, const edits::CelRange &, ProgressShare) {
            return change(state, margin);
        };
    });
}

} // namespace

void addSelectionShapeCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    for (const auto &[id, change] : {std::pair("select.grow", &edits::growSelection),
                                     std::pair("select.shrink", &edits::shrinkSelection),
                                     std::pair("select.border", &edits::borderSelection)}) {
        QAction *action = actions[id];
        actions.on(id, [&workspace, &window, action, edit = change] {
            LiveDialog dialog(workspace, window, action->iconText());
            askMargin(dialog, edit);
        });
        keepCurrent(workspace, action, [&workspace, action] {
            enableIf(action, !workspace.state().selection.isEmpty(),
                     Tr::tr("Nothing is selected."));
        });
    }
    bindEdit(workspace, actions["select.content"], edits::selectContent);
    bindEdit(workspace, actions["select.again"],
             [&](State &state) { return edits::reselect(state, workspace.document().history()); });

    const ToolSettings &settings = workspace.toolbox().settings();
    const auto primary = [&settings] {
        return Paint{.colour = settings.primary, .entry = settings.primaryEntry};
    };
    bindEdit(workspace, actions["select.fill"],
             [primary](State &state) { return edits::fillSelection(state, primary()); });
    bindEdit(workspace, actions["select.stroke"],
             [primary](State &state) { return edits::strokeSelection(state, primary()); });
}

} // namespace octant
