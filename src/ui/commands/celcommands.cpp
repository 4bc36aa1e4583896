#include "ui/commands/commands.h"

#include "edits/celedits.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace octant {
namespace {

// Cels stay in this process. The format only tells the system that the clipboard is taken.
class CelMimeData : public QMimeData
{
public:
    explicit CelMimeData(edits::CelBlock block) : m_block(std::move(block))
    {
        setData("application/x-octant-cels", {});
    }

    const edits::CelBlock &block() const { return m_block; }

private:
    edits::CelBlock m_block;
};

const CelMimeData *celsOnClipboard()
{
    return dynamic_cast<const CelMimeData *>(QGuiApplication::clipboard()->mimeData());
}

void putCelsOnClipboard(Workspace &workspace)
{
    workspace.document().settle();
    const Result<edits::CelBlock> block = edits::copyCels(workspace.state());
    if (!block)
        return workspace.report(block.error());
    QGuiApplication::clipboard()->setMimeData(new CelMimeData(*block));
}

} // namespace

bool clipboardHasCels()
{
    return celsOnClipboard() != nullptr;
}

void addCelCommands(Workspace &workspace, const Actions &actions)
{
    for (const char *id : {"frame.copyCels", "frame.cutCels"})
        actions.on(id, [&] { putCelsOnClipboard(workspace); });
    for (const char *id : {"frame.cutCels", "frame.clearCels"})
        bindEdit(workspace, actions[id], edits::clearCels);
    actions.on("frame.pasteCels", [&] {
        const CelMimeData *data = celsOnClipboard();
        if (!data)
            return workspace.report(Error{Tr::tr("There are no cels on the clipboard.")});
        workspace.edit(actions["frame.pasteCels"]->iconText(),
                       [&](State &state) { return edits::pasteCels(state, data->block()); });
    });
    bindEdit(workspace, actions["frame.link"], edits::linkCels);
    bindEdit(workspace, actions["frame.unlink"], edits::unlinkCels);

    keepCurrent(workspace, &actions, [&] {
        const State &state = workspace.state();
        const FrameRange range = state.frames();
        bool hasLink = false;
        for (const int layer : state.celLayers()) {
            for (int frame = range.first; frame <= range.last; ++frame)
                hasLink = hasLink || state.sprite.layers[layer].cels.isLinked(frame);
        }
        enableIf(actions["frame.unlink"], hasLink, Tr::tr("None of the chosen cels is linked."));
    });
}

} // namespace octant
