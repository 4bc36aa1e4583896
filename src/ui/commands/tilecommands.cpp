#include "ui/commands/commands.h"

#include "edits/tileedits.h"
#include "formats/tiled.h"
#include "support/tr.h"
#include "ui/base/background.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"
#include "ui/dialogs/sizedialogs.h"

#include <QDir>
#include <QDockWidget>

namespace octant {
namespace {

void addTilemapLayerCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    const auto askSize = [&] {
        return askTileSize(&window, edits::usualTileSize(workspace.sprite()));
    };
    actions.on("tile.addLayer", [&, askSize] {
        const QString text = actions["tile.addLayer"]->iconText();
        if (const std::optional<QSize> size = askSize())
            workspace.edit(text,
                           [&](State &state) { return edits::addTilemapLayer(state, *size); });
    });
    actions.on("tile.toTilemap", [&, askSize] {
        if (const std::optional<QSize> size = askSize())
            runLongEdit(workspace, window, actions["tile.toTilemap"]->iconText(),
                        [&](State &state, ProgressShare progress) {
                            return edits::convertToTilemap(state, *size, progress);
                        });
    });
    bindEdit(workspace, actions["tile.toPixels"], edits::convertToPixels);
}

// The chosen tile must be one of the current tileset, if that has any.
void keepTileInTileset(Workspace &workspace)
{
    const Tileset *tileset = workspace.state().tileset();
    if (tileset && workspace.toolbox().settings().tile.index >= tileset->tiles.size())
        workspace.toolbox().set(&ToolSettings::tile, {std::max(int(tileset->tiles.size()) - 1, 1)});
}

void addTilesetCommands(Workspace &workspace, const Actions &actions)
{
    Toolbox &toolbox = workspace.toolbox();
    const auto add = [&](const char *id, int original) {
        const Status added = workspace.document().edit(
            actions[id]->iconText(), [=](State &state) { return edits::addTile(state, original); });
        workspace.report(added);
        if (added)
            toolbox.set(&ToolSettings::tile, {int(workspace.state().tileset()->tiles.size()) - 1});
    };
    actions.on("tile.add", [add] { add("tile.add", 0); });
    actions.on("tile.duplicate",
               [add, &toolbox] { add("tile.duplicate", toolbox.settings().tile.index); });
    bindEdit(workspace, actions["tile.delete"], [&toolbox](State &state) {
        return edits::deleteTile(state, toolbox.settings().tile.index);
    });

    for (const auto &[id, turn] : {std::pair("tile.flipHorizontal", Turn::FlipHorizontal),
                                   std::pair("tile.flipVertical", Turn::FlipVertical),
                                   std::pair("tile.clockwise", Turn::Clockwise)}) {
        actions.on(id, [&toolbox, transform = Transform::turning({}, turn)] {
            toolbox.set(&ToolSettings::tile, transform.map(toolbox.settings().tile));
        });
    }
}

QString askTileExportPath(Workspace &workspace, QWidget &window, const QString &ending,
                          const FileType &type)
{
    workspace.document().settle();
    const Document &document = workspace.document();
    const QString &origin = document.origin().path;
    const QFileInfo model(origin.isEmpty() ? displayName(document) : origin);
    return askSavePath(&window, Tr::tr("Export"),
                       model.dir().filePath(model.completeBaseName() + ending), {type});
}

// The file dialog has asked about the first file, but not about the others.
void writeTileExport(Workspace &workspace, QWidget &window, const Result<Encoded> &encoded)
{
    if (!encoded)
        return showError(&window, encoded.error());
    QStringList replaced;
    for (const FileContents &file : encoded->files.mid(1)) {
        if (QFileInfo::exists(file.path))
            replaced << file.path;
    }
    if (!replaced.isEmpty()
        && choose(&window, Tr::tr("The export will also replace:"), replaced, {Tr::tr("Replace")})
               != 0)
        return;
    if (const Status written = writeFiles(encoded->files); !written)
        return showError(&window, written.error());
    const QString name = QFileInfo(encoded->files.front().path).fileName();
    emit workspace.notice(
        (QStringList{Tr::tr("Exported “%1”.").arg(name)} + encoded->losses).join(' '));
}

void exportTileset(Workspace &workspace, QWidget &window)
{
    const QString path = askTileExportPath(workspace, window, "-tiles.png", {"PNG", {"png"}});
    if (path.isEmpty())
        return;
    const auto encode = [&, state = workspace.state()](Progress &progress) -> Result<Encoded> {
        const Result<Sprite> picture = tilesetPicture(state.sprite, state.currentLayer().tileset);
        return picture ? encodeSprite(*picture, path, {}, progress) : picture.error();
    };
    writeTileExport(workspace, window, runInBackground(&window, Tr::tr("Exporting…"), encode));
}

void exportMap(Workspace &workspace, QWidget &window)
{
    const QString path =
        askTileExportPath(workspace, window, ".tmj", {Tr::tr("Tiled map"), {"tmj"}});
    if (path.isEmpty())
        return;
    const auto encode = [&, state = workspace.state()](Progress &) {
        ExportOptions options;
        options.frame = state.frame;
        return encodeTiledMap(state.sprite, path, options);
    };
    writeTileExport(workspace, window, runInBackground(&window, Tr::tr("Exporting…"), encode));
}

bool hasTilemapLayer(const Sprite &sprite)
{
    return std::ranges::count(sprite.layers, LayerKind::Tilemap, &Layer::kind) > 0;
}

void enableTileCommands(const Workspace &workspace, const Actions &actions)
{
    const LayerKind kind = workspace.state().currentLayer().kind;
    const Tileset *tileset = workspace.state().tileset();
    const Need onTilemap{tileset != nullptr, Tr::tr("This needs a tilemap layer.")};
    const Need withTiles{tileset != nullptr && tileset->tiles.size() > 1,
                         Tr::tr("The tileset is empty. Draw on the layer, or add a tile.")};
    const bool isSquare =
        tileset != nullptr && tileset->tileSize.width() == tileset->tileSize.height();
    enableIf(
        actions["tile.toTilemap"],
        {{kind != LayerKind::Group, Tr::tr("A group cannot be converted. Choose a layer in it.")},
         {kind != LayerKind::Tilemap, Tr::tr("The layer is already a tilemap.")}});
    enableIf(
        actions["tile.toPixels"],
        {{kind != LayerKind::Group, Tr::tr("A group cannot be converted. Choose a layer in it.")},
         {kind != LayerKind::Pixels, Tr::tr("The layer is already a pixel layer.")}});
    enableIf(actions["tile.add"], {onTilemap});
    for (const char *id : {"tile.duplicate", "tile.delete", "tile.flipHorizontal",
                           "tile.flipVertical", "tile.exportTileset"})
        enableIf(actions[id], {onTilemap, withTiles});
    enableIf(actions["tile.clockwise"],
             {onTilemap, withTiles, {isSquare, Tr::tr("Only square tiles can be rotated.")}});
    enableIf(actions["tile.exportMap"], hasTilemapLayer(workspace.sprite()),
             Tr::tr("The sprite has no tilemap layer."));
}

// The panel comes when a tilemap layer becomes current, and goes when the sprite has none.
// Between those moments the user may show or hide it.
void showDockWithTilemaps(Workspace &workspace, QDockWidget &dock)
{
    dock.hide();
    keepCurrent(workspace, &dock,
                [&workspace, &dock, wasOnTilemap = false, hadTilemaps = false]() mutable {
                    const bool isOnTilemap = workspace.state().tileset() != nullptr;
                    const bool hasTilemaps = hasTilemapLayer(workspace.sprite());
                    if (isOnTilemap && !wasOnTilemap) {
                        dock.show();
                        dock.raise();
                    } else if (hadTilemaps && !hasTilemaps) {
                        dock.hide();
                    }
                    wasOnTilemap = isOnTilemap;
                    hadTilemaps = hasTilemaps;
                });
}

} // namespace

void addTileCommands(Workspace &workspace, const Actions &actions, QDockWidget &dock)
{
    QWidget &window = *dock.parentWidget();
    addTilemapLayerCommands(workspace, actions, window);
    addTilesetCommands(workspace, actions);
    actions.on("tile.exportTileset", [&] { exportTileset(workspace, window); });
    actions.on("tile.exportMap", [&] { exportMap(workspace, window); });
    keepCurrent(workspace, &actions, [&] {
        keepTileInTileset(workspace);
        enableTileCommands(workspace, actions);
    });
    showDockWithTilemaps(workspace, dock);
}

} // namespace octant
