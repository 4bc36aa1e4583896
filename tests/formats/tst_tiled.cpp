#include "document/tiling.h"
#include "formats/tiled.h"
#include "helpers/states.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

using namespace octant;

constexpr const char *ExpectedSlices =
    "[{"
    "\"name\": \"hit\", \"color\": \"#ff0000ff\", \"data\": \"x\", \"keys\": [{\"frame\": 1,"
    "\"bounds\": {\"x\": 3, \"y\": 0, \"w\": 6, \"h\": 6}, \"center\": {\"x\": 3, \"y\": 3, \"w\": 3, \"h\": 3},"
    "\"pivot\": {\"x\": 0, \"y\": 3}}]}]";

class TestTiled : public QObject
{
    Q_OBJECT

    // Two layers with a tileset each, whose cells have random tiles and every kind of flip.
    static Sprite randomMap(Point origin)
    {
        Dice dice(7);
        Sprite sprite = Sprite::blank({12, 8});
        sprite.layers.append(sprite.layers.front());
        for (int layer = 0; layer < 2; ++layer) {
            Tileset tileset{.name = "tiles", .tileSize = {2, 2}};
            for (const char *tile : {"rg/b.", layer == 0 ? "w#/#r" : "../.g", ".b/w."})
                tileset.tiles.append({Bitmap(imageFrom(tile))});
            sprite.tilesets.append(tileset);
            sprite.layers[layer].kind = LayerKind::Tilemap;
            sprite.layers[layer].tileset = layer;

            Tilemap map{origin};
            const auto coin = [&] { return dice.between(0, 1) == 0; };
            for (const Point cell : Region(Rect{-1, -1, 6, 4}).pixels())
                map.place(cell, {dice.between(0, 3), coin(), coin(), coin()});
            setTilemap(sprite, layer, 0, map);
        }
        return sprite;
    }

private slots:
    void tiledShowsTheSamePixels()
    {
        const QString rasterizer = QStandardPaths::findExecutable("tmxrasterizer");
        if (rasterizer.isEmpty())
            QSKIP("Tiled is not installed.");
        for (const Point origin : {Point{0, 0}, Point{1, 3}}) {
            const QTemporaryDir folder;
            const Sprite sprite = randomMap(origin);
            const Result<Encoded> map = encodeTiledMap(sprite, folder.filePath("a.tmj"), {});
            QVERIFY(map && map->losses.isEmpty() && writeFiles(map->files));
            QCOMPARE(
                QProcess::execute(rasterizer, {"-platform", "offscreen", "--no-smoothing",
                                               folder.filePath("a.tmj"), folder.filePath("a.png")}),
                0);
            // Tiled also draws the parts of the outermost tiles that lie off the canvas.
            const QRect canvas(QPoint(origin.x % 2, origin.y % 2), sprite.size);
            QCOMPARE(textOf(QImage(folder.filePath("a.png")).copy(canvas)), textOf(sprite));
        }
    }

    void aTilesetIsAPictureOfItsTiles()
    {
        QCOMPARE(textOf(*tilesetPicture(randomMap({}), 0)), "rgw#/b.#r/.b../w...");
    }

    void whatAMapCannotHoldIsSaid()
    {
        Sprite sprite = randomMap({});
        sprite.layers.append(stateFrom("r").currentLayer());
        QVERIFY(encodeTiledMap(sprite, "a.tmj", {})->losses.join(' ').contains("left out"));
        sprite.tilesets[1].tileSize = {4, 4};
        QVERIFY(encodeTiledMap(sprite, "a.tmj", {}).error().message.contains("one size"));
        QVERIFY(!encodeTiledMap(stateFrom("r").sprite, "a.tmj", {}));
    }

    void aSheetListsItsSlicesScaled()
    {
        Sprite sprite = stateFrom({"rgb/rgb", "bgr/bgr"}).sprite;
        sprite.slices = {{"hit", {{1, {{1, 0, 2, 1}, Rect{1, 1, 1, 1}, Point{0, 1}}}}, {"x", Red}}};
        Progress progress;
        const ExportOptions options{.scale = 3, .sheet = SheetOptions{.data = {"a.json"}}};
        const QByteArray json =
            encodeSprite(sprite, "a.png", options, progress)->files.back().bytes;
        const QJsonDocument expected = QJsonDocument::fromJson(ExpectedSlices);
        QCOMPARE(QJsonDocument::fromJson(json)["meta"]["slices"].toArray(), expected.array());
    }
};

QTEST_GUILESS_MAIN(TestTiled)
#include "tst_tiled.moc"
