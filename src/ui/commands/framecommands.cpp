#include "ui/commands/commands.h"

#include "document/frameedits.h"
#include "support/tr.h"
#include "ui/dialogs/tagdialog.h"
#include "ui/icons.h"
#include "ui/timeline/player.h"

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
        const Sprite &sprite = workspace.sprite();
        constexpr std::array<QRgb, 4> Colours{0xff8ec5f5, 0xff9adf8f, 0xfff5cf6b, 0xffe8a8e0};
        // From just after the last tag before this frame, which is where a new run has begun.
        Tag suggestion{.name = Tr::tr("Loop"),
                       .to = sprite.frameCount() - 1,
                       .colour = Colours[sprite.tags.size() % Colours.size()]};
        for (const Tag &tag : sprite.tags)
            suggestion.from = tag.to < workspace.state().frame
                                  ? std::max(suggestion.from, tag.to + 1)
                                  : suggestion.from;
        if (const std::optional<Tag> tag = askTag(&window, suggestion, sprite.frameCount()))
            workspace.edit(actions["frame.addTag"]->iconText(),
                           [&](State &state) { state.sprite.tags.append(*tag); });
    });
    actions.on("frame.editTag", [&] {
        const int index = workspace.sprite().tagAt(workspace.state().frame);
        if (const std::optional<Tag> tag =
                askTag(&window, workspace.sprite().tags[index], workspace.sprite().frameCount()))
            workspace.edit(actions["frame.editTag"]->iconText(),
                           [&](State &state) { state.sprite.tags[index] = *tag; });
    });
    bindEdit(workspace, actions["frame.deleteTag"],
             [](State &state) { state.sprite.tags.remove(state.sprite.tagAt(state.frame)); });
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
             [](State &state) { return edits::addFrame(state, NewFrame::Copy); });
    bindEdit(workspace, actions["frame.addEmpty"],
             [](State &state) { return edits::addFrame(state, NewFrame::Empty); });
    bindEdit(workspace, actions["frame.addLinked"],
             [](State &state) { return edits::addFrame(state, NewFrame::Linked); });
    bindEdit(workspace, actions["frame.delete"], edits::deleteFrame);
    bindEdit(workspace, actions["frame.earlier"],
             [](State &state) { edits::moveFrame(state, state.frame - 1); });
    bindEdit(workspace, actions["frame.later"],
             [](State &state) { edits::moveFrame(state, state.frame + 1); });
    bindEdit(workspace, actions["frame.sameDuration"], [](State &state) {
        state.sprite.durations.fill(state.sprite.durations.value(state.frame));
    });
    bindEdit(workspace, actions["frame.link"], edits::linkCel);
    bindEdit(workspace, actions["frame.unlink"], edits::unlinkCel);

    actions.on("frame.first", [&] { goToFrame(workspace, 0); });
    actions.on("frame.previous", [&] { goToFrame(workspace, workspace.state().frame - 1); });
    actions.on("frame.next", [&] { goToFrame(workspace, workspace.state().frame + 1); });
    actions.on("frame.last", [&] { goToFrame(workspace, -1); });
    addTagCommands(workspace, actions, window);
    addPlayback(workspace, actions);

    keepCurrent(workspace, &actions, [&] {
        const State &state = workspace.state();
        for (const char *id : {"frame.editTag", "frame.deleteTag"})
            actions[id]->setEnabled(state.sprite.tagAt(state.frame) >= 0);
        actions["frame.unlink"]->setEnabled(state.sprite.cel(state.layer, state.frame).link != 0);
    });
}

} // namespace octant
