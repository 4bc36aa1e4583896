#include "ui/commands/commands.h"

#include "edits/frameedits.h"
#include "edits/tagedits.h"
#include "support/tr.h"
#include "ui/base/icons.h"
#include "ui/base/obstacles.h"
#include "ui/base/player.h"
#include "ui/dialogs/tagdialog.h"

#include <QGuiApplication>

namespace octant {
namespace {

void goToFrame(Workspace &workspace, int frame)
{
    workspace.document().setCurrent(workspace.state().layer,
                                    floorMod(frame, workspace.sprite().frameCount()));
}

void addTagCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    actions.on("frame.addTag", [&] {
        if (const std::optional<Tag> tag = askTag(&window, edits::suggestedTag(workspace.state()),
                                                  workspace.sprite().frameCount()))
            workspace.edit(actions["frame.addTag"]->iconText(),
                           [&](State &state) { edits::addTag(state, *tag); });
    });
    actions.on("frame.editTag", [&] {
        const int index = edits::chosenTag(workspace.state());
        if (const std::optional<Tag> tag =
                askTag(&window, workspace.sprite().tags[index], workspace.sprite().frameCount()))
            workspace.edit(actions["frame.editTag"]->iconText(),
                           [&](State &state) { edits::setTag(state, index, *tag); });
    });
    bindEdit(workspace, actions["frame.deleteTag"],
             [](State &state) { edits::deleteTag(state, edits::chosenTag(state)); });
}

void addPlayback(Workspace &workspace, const Actions &actions)
{
    QAction *play = actions["frame.play"];
    auto *player = new Player(workspace, play);
    QObject::connect(
        play, &QAction::toggled, player,
        [player, play, onion = actions["view.onion"], hadOnion = false](bool on) mutable {
            // Ghosts would smear the animation.
            hadOnion = on ? onion->isChecked() : hadOnion;
            if (hadOnion && onion->isChecked() == on)
                onion->trigger();
            play->setIcon(icon(on ? "pause" : "play"));
            player->setPlaying(on);
        });
    QObject::connect(player, &Player::reached, play, [&workspace, play](int frame) {
        // Changing the frame would cut a stroke short, or pull the sprite from under a dialog.
        if (workspace.toolbox().isBusy() || QGuiApplication::modalWindow())
            play->setChecked(false);
        else
            goToFrame(workspace, frame);
    });
    QObject::connect(&workspace, &Workspace::switched, play, [play] { play->setChecked(false); });
}

} // namespace

void addFrameCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    using edits::NewFrame;
    bindEdit(workspace, actions["frame.add"],
             [](State &state) { return edits::addFrames(state, NewFrame::Copy); });
    bindEdit(workspace, actions["frame.addEmpty"],
             [](State &state) { return edits::addFrames(state, NewFrame::Empty); });
    bindEdit(workspace, actions["frame.addLinked"],
             [](State &state) { return edits::addFrames(state, NewFrame::Linked); });
    bindEdit(workspace, actions["frame.addToNextTag"], [](State &state) {
        return edits::addFrames(state, NewFrame::Copy, edits::JoinedTags::Later);
    });
    bindEdit(workspace, actions["frame.addUntagged"], [](State &state) {
        return edits::addFrames(state, NewFrame::Copy, edits::JoinedTags::Neither);
    });
    bindEdit(workspace, actions["frame.delete"], edits::deleteFrames);
    bindEdit(workspace, actions["frame.earlier"],
             [](State &state) { edits::moveFrames(state, -1); });
    bindEdit(workspace, actions["frame.later"], [](State &state) { edits::moveFrames(state, 1); });
    bindEdit(workspace, actions["frame.reverse"], edits::reverseFrames);
    bindEdit(workspace, actions["frame.sameDuration"], edits::shareDuration);
    addCelCommands(workspace, actions);

    actions.on("frame.first", [&] { goToFrame(workspace, 0); });
    actions.on("frame.previous", [&] { goToFrame(workspace, workspace.state().frame - 1); });
    actions.on("frame.next", [&] { goToFrame(workspace, workspace.state().frame + 1); });
    actions.on("frame.last", [&] { goToFrame(workspace, -1); });
    actions.on("frame.extendBack",
               [&] { workspace.document().extendTo(workspace.state().frame - 1); });
    actions.on("frame.extendForward",
               [&] { workspace.document().extendTo(workspace.state().frame + 1); });
    addTagCommands(workspace, actions, window);
    addPlayback(workspace, actions);

    keepCurrent(workspace, &actions, [&] {
        const State &state = workspace.state();
        for (const char *id : {"frame.editTag", "frame.deleteTag"})
            enableIf(actions[id], state.sprite.tagAt(state.frame) >= 0,
                     Tr::tr("The current frame has no tag."));
        const FrameRange range = state.frames();
        enableIf(actions["frame.reverse"], range.count() > 1,
                 Tr::tr("Choose two or more frames first."));
        const QList<Tag> &tags = state.sprite.tags;
        const bool tagBegins = std::ranges::count(tags, range.last + 1, &Tag::from) > 0;
        enableIf(actions["frame.addToNextTag"], tagBegins,
                 Tr::tr("No tag begins at the next frame."));
        enableIf(actions["frame.addUntagged"], std::ranges::count(tags, range.last, &Tag::to) > 0,
                 Tr::tr("No tag ends at this frame."));
    });
}

} // namespace octant
