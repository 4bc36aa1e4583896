#include "formats/tiled.h"

#include "document/compositor.h"
#include "document/limits.h"
#include "document/tiling.h"
#include "edits/spriteedits.h"
#include "formats/codecs/png.h"
#include "support/tr.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace octant {

namespace {

// Tiled numbers the tiles of all tilesets in one run from 1, and keeps the flips in the top bits.
qint64 tiledId(PlacedTile tile, int firstId, const Tileset &tileset)
{
    constexpr qint64 FlippedHorizontally = 0x80000000;
    constexpr qint64 FlippedVertically = 0x40000000;
    constexpr qint64 FlippedDiagonally = 0x20000000;
    if (tile.index == 0 || tile.index >= tileset.tiles.size())
        return 0;
    return (firstId + tile.index - 1) | (tile.flipX ? FlippedHorizontally : 0)
           | (tile.flipY ? FlippedVertically : 0) | (tile.transposed ? FlippedDiagonally : 0);
}

// Tiled's properties, for the text of some user data.
QJsonArray tiledProperties(const UserData &userData)
{
    if (userData.text.isEmpty())
        return {};
    return {QJsonObject{{"name", "data"}, {"type", "string"}, {"value", userData.text}}};
}

class TiledWriter
{
public:
    TiledWriter(Sprite sprite, int frame, QString path)
        : m_sprite(std::move(sprite)), m_frame(frame), m_path(std::move(path))
    {}

    Result<Encoded> write(int firstLayer, int endLayer)
    {
        const Result<QList<int>> layers = chooseLayers(firstLayer, endLayer);
        if (!layers)
            return layers.error();

        QSize cells;
        for (const int layer : *layers) {
            const Rect box = cellsOnCanvas(layer);
            cells = cells.expandedTo(toQt(box).size());
        }
        QJsonArray layerList;
        for (const int layer : *layers) {
            if (const Status added = addTileset(m_sprite.layers.at(layer).tileset); !added)
                return added.error();
            QJsonObject entry = layerJson(layer, cells);
            entry["id"] = layerList.size() + 1;
            layerList.append(entry);
        }
        const QJsonObject map{{"type", "map"},
                              {"version", "1.8"},
                              {"orientation", "orthogonal"},
                              {"renderorder", "right-down"},
                              {"infinite", false},
                              {"width", cells.width()},
                              {"height", cells.height()},
                              {"tilewidth", m_tileSize.width()},
                              {"tileheight", m_tileSize.height()},
                              {"nextlayerid", layerList.size() + 1},
                              {"nextobjectid", 1},
                              {"layers", layerList},
                              {"tilesets", m_tilesets}};
        m_result.files.prepend({m_path, QJsonDocument(map).toJson(QJsonDocument::Compact) + '\n'});
        return m_result;
    }

private:
    Result<QList<int>> chooseLayers(int first, int end)
    {
        QList<int> chosen;
        for (int index = first; index < end; ++index) {
            const Layer &layer = m_sprite.layers.at(index);
            if (layer.mode != BlendMode::Normal || layer.cels.zIndex(m_frame) != 0)
                m_result.losses
                    << Tr::tr(
                           "A Tiled map has no blend modes or z-indices, so “%1” may look different.")
                           .arg(layer.name);
            if (layer.kind == LayerKind::Pixels
                && !m_sprite.pixels(index, m_frame).bounds().isEmpty())
                m_result.losses
                    << Tr::tr("“%1” is not a tilemap layer, so it is left out.").arg(layer.name);
            if (layer.kind != LayerKind::Tilemap)
                continue;

            const QSize size = m_sprite.tilesets.at(layer.tileset).tileSize;
            if (!chosen.isEmpty() && size != m_tileSize)
                return Error{Tr::tr(
                    "A Tiled map has one size of tile, but these layers have several. Export one layer at a time.")};
            m_tileSize = size;
            chosen.append(index);
        }
        if (chosen.isEmpty())
            return Error{Tr::tr("There is no tilemap layer to export.")};
        return chosen;
    }

    Rect cellsOnCanvas(int layer) const
    {
        const Tilemap map = tilemapOf(m_sprite, layer, m_frame);
        return cellsUnder(Region(m_sprite.bounds()), map, m_tileSize).bounds();
    }

    Status addTileset(int index)
    {
        const Tileset &tileset = m_sprite.tilesets.at(index);
        if (m_firstIds.contains(index) || (tileset.hasTiles() && tileset.tiles.size() == 1))
            return Done{};
        const Result<Sprite> picture = tilesetPicture(m_sprite, index);
        const Result<QByteArray> bytes = picture ? writePng(flatten(*picture, 0)) : picture.error();
        if (!bytes)
            return bytes.error();

        const QString number = m_tilesets.isEmpty() ? "" : QString::number(m_tilesets.size() + 1);
        const QString path = m_path.left(m_path.lastIndexOf('.')) + "-tiles" + number + ".png";
        m_result.files.append({path, *bytes});

        QJsonArray notes;
        for (int tile = 1; tile < tileset.tiles.size(); ++tile) {
            const QJsonArray properties = tiledProperties(tileset.tiles[tile].userData);
            if (!properties.isEmpty())
                notes.append(QJsonObject{{"id", tile - 1}, {"properties", properties}});
        }
        // Tiled counts the blank cells at the end of the picture as tiles too.
        const int columns = picture->size.width() / m_tileSize.width();
        const int count = columns * (picture->size.height() / m_tileSize.height());
        m_tilesets.append(QJsonObject{{"firstgid", m_nextId},
                                      {"name", tileset.name},
                                      {"image", QFileInfo(path).fileName()},
                                      {"imagewidth", picture->size.width()},
                                      {"imageheight", picture->size.height()},
                                      {"tilewidth", m_tileSize.width()},
                                      {"tileheight", m_tileSize.height()},
                                      {"columns", columns},
                                      {"tilecount", count},
                                      {"margin", 0},
                                      {"spacing", 0},
                                      {"tiles", notes}});
        m_firstIds[index] = m_nextId;
        m_nextId += count;
        return Done{};
    }

    QJsonObject layerJson(int index, QSize cells) const
    {
        const Layer &layer = m_sprite.layers.at(index);
        const Tilemap map = tilemapOf(m_sprite, index, m_frame);
        const Point first = cellsOnCanvas(index).topLeft();
        QJsonArray ids;
        for (const Point cell : Region(boxOf(cells).translated(first)).pixels())
            ids.append(tiledId(map.at(cell), m_firstIds.value(layer.tileset),
                               m_sprite.tilesets.at(layer.tileset)));

        double opacity = layer.cels.opacity(m_frame) / 255.0;
        for (int each = index; each >= 0; each = m_sprite.parentOf(each))
            opacity *= m_sprite.layers.at(each).opacity / 255.0;
        const Point offset = map.boxOf(first, m_tileSize).topLeft();
        return {{"type", "tilelayer"},
                {"name", layer.name},
                {"visible", m_sprite.isShown(index)},
                {"opacity", opacity},
                {"x", 0},
                {"y", 0},
                {"offsetx", offset.x},
                {"offsety", offset.y},
                {"width", cells.width()},
                {"height", cells.height()},
                {"properties", tiledProperties(layer.userData)},
                {"data", ids}};
    }

    Sprite m_sprite;
    int m_frame;
    QString m_path;
    QSize m_tileSize;
    QJsonArray m_tilesets;
    QHash<int, int> m_firstIds; // by the index of the tileset
    int m_nextId = 1;
    Encoded m_result;
};

} // namespace

bool namesTiledMap(const QString &path)
{
    return path.endsWith(".tmj", Qt::CaseInsensitive);
}

Result<int> tilesetToExport(const Sprite &sprite, std::optional<int> layer)
{
    const int end = layer ? sprite.endOf(*layer) : sprite.layerCount();
    for (int index = layer.value_or(0); index < end; ++index) {
        if (sprite.layers[index].kind == LayerKind::Tilemap)
            return sprite.layers[index].tileset;
    }
    return Error{Tr::tr("There is no tilemap layer to export.")};
}

Result<Sprite> tilesetPicture(const Sprite &sprite, int tileset)
{
    const Tileset &tiles = sprite.tilesets[tileset];
    const int count = int(tiles.tiles.size()) - 1;
    if (count < 1)
        return Error{Tr::tr("The tileset “%1” has no tiles in this file.").arg(tiles.name)};
    const int columns = qCeil(std::sqrt(count));
    const qint64 width = qint64(columns) * tiles.tileSize.width();
    const qint64 height = qint64(ceilDiv(count, columns)) * tiles.tileSize.height();
    if (const Status fits = limits::checkSize(width, height); !fits)
        return fits.error();

    Tilemap rows;
    for (int place = 0; place < count; ++place)
        rows.place({place % columns, place / columns}, {place + 1});
    Sprite picture = Sprite::blank({int(width), int(height)});
    picture.mode = sprite.mode;
    picture.palette = sprite.palette;
    picture.transparentIndex = sprite.transparentIndex;
    picture.setPixels(0, 0, rows.rendered(tiles));
    return picture;
}

Result<Encoded> encodeTiledMap(const Sprite &sprite, const QString &path,
                               const ExportOptions &options)
{
    if (options.tag || options.sheet || options.sequence || options.split != Split()
        || options.background || !options.selection.isEmpty())
        return cannotWrite(path, Tr::tr("A Tiled map takes only a frame, a layer and a scale."));
    const int frame = options.frame.value_or(0);
    if (frame >= sprite.frameCount())
        return cannotWrite(path, Tr::tr("There is no frame %1. The frames are 0 to %2.")
                                     .arg(frame)
                                     .arg(sprite.frameCount() - 1));

    State state{sprite};
    Status scaled = limits::checkSize(qint64(sprite.size.width()) * options.scale,
                                      qint64(sprite.size.height()) * options.scale);
    if (scaled && options.scale != 1)
        scaled = edits::scale(state, sprite.size * options.scale);
    if (!scaled)
        return cannotWrite(path, scaled.error().message);

    // A layer that is asked for by name is shown even if it is hidden.
    for (int each = options.layer.value_or(-1); each >= 0; each = sprite.parentOf(each))
        state.sprite.layers[each].visible = true;
    const int end = options.layer ? sprite.endOf(*options.layer) : sprite.layerCount();
    Result<Encoded> map =
        TiledWriter(state.sprite, frame, path).write(options.layer.value_or(0), end);
    if (!map)
        return cannotWrite(path, map.error().message);
    if (!options.frame && sprite.frameCount() > 1)
        map->losses << Tr::tr("A Tiled map has no frames, so only the first is kept.");
    return map;
}

} // namespace octant
