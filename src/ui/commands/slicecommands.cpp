#include "ui/commands/commands.h"

#include "edits/sliceedits.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/dialogs/slicedialog.h"

namespace octant {
namespace {

void editSlice(Workspace &workspace, QWidget &window)
{
    workspace.document().settle();
    const Slice *slice = workspace.state().chosenSlice();
    if (!slice)
        return;
    if (const std::optional<SliceChoice> choice =
            askSlice(&window, *slice, workspace.state().frame))
        workspace.edit(Tr::tr("Slice Properties"), [&](State &state) {
            return firstFailure({edits::describeSlice(state, choice->name, choice->userData),
                                 edits::setSliceKey(state, choice->key)});
        });
}

} // namespace

void addSliceCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    actions.on("slice.properties", [&] { editSlice(workspace, window); });
    bindEdit(workspace, actions["slice.delete"], edits::deleteSlice);
    bindEdit(workspace, actions["slice.hide"], edits::hideSlice);
    bindEdit(workspace, actions["slice.deleteKey"], edits::deleteSliceKey);
    bindEdit(workspace, actions["slice.next"], edits::chooseNextSlice);
    actions.on("slice.next", [&] {
        workspace.toolbox().set(&ToolSettings::tool, "slice");
        if (const Slice *slice = workspace.state().chosenSlice())
            emit workspace.notice(Tr::tr("“%1” is chosen.").arg(slice->name));
    });

    keepCurrent(workspace, &actions, [&] {
        const Slice *slice = workspace.state().chosenSlice();
        const int frame = workspace.state().frame;
        const Need anySlice{!workspace.sprite().slices.isEmpty(),
                            Tr::tr("The sprite has no slices. The slice tool draws them.")};
        const Need chosen{slice != nullptr, Tr::tr("No slice is chosen.")};
        const Need shown{slice != nullptr && !slice->boundsAt(frame).isEmpty(),
                         Tr::tr("The slice is already hidden in this frame.")};
        const Need keyHere{slice != nullptr && slice->keys.contains(frame),
                           Tr::tr("The slice has no key in this frame.")};
        const Need otherKeys{slice != nullptr && slice->keys.size() > 1,
                             Tr::tr("This is the slice’s only key.")};
        enableIf(actions["slice.next"], {anySlice});
        enableIf(actions["slice.properties"], {anySlice, chosen});
        enableIf(actions["slice.delete"], {anySlice, chosen});
        enableIf(actions["slice.hide"], {anySlice, chosen, shown});
        enableIf(actions["slice.deleteKey"], {anySlice, chosen, keyHere, otherKeys});
    });
}

} // namespace octant
