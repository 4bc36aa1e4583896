#include "ui/commands/commands.h"

#include "document/compositor.h"
#include "edits/referenceedits.h"
#include "formats/opening.h"
#include "support/tr.h"
#include "ui/base/background.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"
#include "ui/canvas/canvasview.h"
#include "ui/commands/filecommands.h"
#include "ui/dialogs/viewdialogs.h"

#include <QFileInfo>

namespace octant {
namespace {

// Asks for a box while the canvas shows what \a apply makes of it, then makes that an undo step.
void editBox(Workspace &workspace, QWidget &window, const QString &title, Rect box,
             Proportions proportions, const std::function<Status(State &, Rect)> &apply)
{
    Document &document = workspace.document();
    document.settle();
    const State before = document.state();
    const std::optional<Rect> chosen = askBox(&window, title, box, proportions, [&](Rect tried) {
        if (State state = before; apply(state, tried))
            document.preview(state);
    });
    document.rollback();
    if (chosen)
        workspace.edit(title, [&](State &state) { return apply(state, *chosen); });
}

void askGrid(Workspace &workspace, const Actions &actions, CanvasView &canvas)
{
    const State &current = workspace.state();
    Rect cell = current.selection.isEmpty() ? current.sprite.grid : current.selection.bounds();
    if (cell.isEmpty())
        cell = Sprite().grid;
    if (!canvas.canvasStyle().tileGrid)
        actions["grid.show"]->trigger();
    editBox(workspace, *canvas.window(), Tr::tr("Set the Grid"), cell, Proportions::Free,
            [&canvas](State &state, Rect tried) -> Status {
                state.sprite.grid = tried;
                canvas.viewport()->update();
                return Done{};
            });
    canvas.viewport()->update();
}

void askOnionSkin(CanvasView &canvas)
{
    const CanvasStyle before = canvas.canvasStyle();
    const auto show = [&](const OnionStyle &onion) {
        CanvasStyle style = before;
        style.onionSkin = true;
        style.onion = onion;
        canvas.setCanvasStyle(style);
    };
    const std::optional<OnionStyle> chosen = askOnionStyle(canvas.window(), before.onion, show);
    if (!chosen)
        return canvas.setCanvasStyle(before);
    Preferences preferences = Preferences::load();
    preferences.canvas.onion = *chosen;
    preferences.save();
}

void openReference(Workspace &workspace, QWidget &window)
{
    const QString title = Tr::tr("Add Reference Picture");
    const QString folder = QFileInfo(workspace.document().origin().path).path();
    const QString path = askOpenPath(&window, title, folder, pictureTypes());
    if (path.isEmpty())
        return;
    const Result<Loaded> loaded =
        runInBackground(&window, Tr::tr("Opening…"), [&](Progress &) { return openSprite(path); });
    if (!loaded)
        return showError(&window, loaded.error());
    workspace.edit(title, [&](State &state) {
        return edits::addReference(state, flatten(loaded->sprite, 0),
                                   QFileInfo(path).completeBaseName());
    });
    if (loaded->sprite.frameCount() > 1)
        emit workspace.notice(Tr::tr("A reference picture shows only the file’s first frame."));
}

void askReferencePlace(Workspace &workspace, QWidget &window)
{
    const State &state = workspace.state();
    const std::optional<int> layer = edits::chosenReference(state);
    if (!layer)
        return;
    const QRectF bounds = state.sprite.layers[*layer].cels.content(state.frame).reference->bounds;
    editBox(workspace, window, Tr::tr("Place Reference Picture"), fromQt(bounds.toRect()),
            Proportions::Kept, edits::placeReference);
}

} // namespace

void addGuideCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas)
{
    actions.on("grid.set", [&] { askGrid(workspace, actions, canvas); });
    actions.on("grid.isometric", [&](bool on) {
        CanvasStyle style = canvas.canvasStyle();
        style.gridKind = on ? GridKind::Isometric : GridKind::Rectangular;
        style.tileGrid = style.tileGrid || on;
        canvas.setCanvasStyle(style);
        workspace.toolbox().set(&ToolSettings::gridKind, style.gridKind);
    });
    actions.on("grid.snap", [&](bool on) { workspace.toolbox().set(&ToolSettings::snapping, on); });

    actions.on("view.onionSettings", [&] { askOnionSkin(canvas); });

    actions.on("reference.add", [&] { openReference(workspace, *canvas.window()); });
    actions.on("reference.place", [&] { askReferencePlace(workspace, *canvas.window()); });
    keepCurrent(workspace, &actions, [&] {
        enableIf(actions["reference.place"], edits::chosenReference(workspace.state()).has_value(),
                 Tr::tr("There is no reference picture. Add one first."));
    });
}

} // namespace octant
