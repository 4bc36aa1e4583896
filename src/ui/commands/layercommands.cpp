#include "ui/commands/commands.h"

#include "edits/chosenlayers.h"
#include "edits/layeredits.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/timeline/timelinemodel.h"

namespace octant {
namespace {

// The layer that is \a rows further down the list, or the current one if the list ends before.
int layerAfter(const State &state, int rows)
{
    const QList<int> listed = listedLayers(state.sprite);
    return listed.value(listed.indexOf(state.layer) + rows, state.layer);
}

void stepLayer(Document &document, int rows)
{
    document.setCurrent(layerAfter(document.state(), rows), document.state().frame);
}

void extendLayers(Document &document, int rows)
{
    extendToLayer(document, layerAfter(document.state(), rows), document.state().frame);
}

} // namespace

void addLayerCommands(Workspace &workspace, const Actions &actions)
{
    bindEdit(workspace, actions["layer.add"], edits::addLayer);
    bindEdit(workspace, actions["layer.group"], edits::groupLayers);
    bindEdit(workspace, actions["layer.duplicate"], edits::duplicateLayers);
    bindEdit(workspace, actions["layer.delete"], edits::deleteLayers);
    bindEdit(workspace, actions["layer.mergeDown"], edits::mergeLayers);
    bindEdit(workspace, actions["layer.flatten"], edits::flattenLayers);
    bindEdit(workspace, actions["layer.solo"],
             [](State &state) { edits::toggleSolo(state, state.layer); });
    bindEdit(workspace, actions["layer.raise"], edits::raiseLayers);
    bindEdit(workspace, actions["layer.lower"], edits::lowerLayers);
    actions.on("layer.above", [&] { stepLayer(workspace.document(), -1); });
    actions.on("layer.below", [&] { stepLayer(workspace.document(), 1); });
    actions.on("layer.extendUp", [&] { extendLayers(workspace.document(), -1); });
    actions.on("layer.extendDown", [&] { extendLayers(workspace.document(), 1); });

    struct Switch
    {
        const char *id;
        bool Layer::*flag;
        QString step;
    };
    for (const Switch &each :
         {Switch{"layer.visible", &Layer::visible, Tr::tr("Show or Hide Layer")},
          Switch{"layer.locked", &Layer::locked, Tr::tr("Lock or Unlock Layer")},
          Switch{"layer.collapsed", &Layer::collapsed, Tr::tr("Open or Close Group")}}) {
        QAction *action = actions[each.id];
        actions.on(each.id, [&workspace, each] {
            workspace.edit(each.step,
                           [&](State &state) { edits::toggleFlagOfLayers(state, each.flag); });
        });
        keepCurrent(workspace, action, [&workspace, action, flag = each.flag] {
            action->setChecked(workspace.state().currentLayer().*flag);
        });
    }
    keepCurrent(workspace, &actions, [&] {
        enableIf(actions["layer.collapsed"], workspace.state().currentLayer().isGroup(),
                 Tr::tr("Only a group can be collapsed."));
    });
}

} // namespace octant
