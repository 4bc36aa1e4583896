#include "document/compositor.h"
#include "formats/losses.h"
#include "helpers/sprites.h"

#include <QTest>

using namespace octant;

class TestLosses : public QObject
{
    Q_OBJECT

    static Encoded encode(const Sprite &sprite, const QString &path,
                          const ExportOptions &options = {})
    {
        Progress progress;
        return *encodeSprite(sprite, path, options, progress);
    }

    // Two opaque frames, with twin entries and an unused one.
    static Sprite indexedSprite()
    {
        Sprite sprite = Sprite::blank({2, 2}, indexedPixel(2));
        sprite.mode = ColourMode::Indexed;
        sprite.palette = {0xffff0000, 0xff00ff00, 0xffff0000, 0xff123456};
        sprite.layers[0].cels.append(Sprite::blank({2, 2}, indexedPixel(1)).layers[0].cels.at(0));
        sprite.durations = {100, 100};
        return sprite;
    }

private slots:
    void anUntouchedDefaultIsNoLoss()
    {
        const Sprite sprite = Sprite::blank({16, 16}, 0xff336699);
        QCOMPARE(featuresOf(sprite), Features());
        for (const Format &format : allFormats())
            QCOMPARE(lossesOf(sprite, format), QStringList());
    }

    void eachThingIsNamedUnlessTheFormatHoldsIt()
    {
        const QList<std::pair<QString, void (*)(Sprite &)>> changes{
            {"name", [](Sprite &s) { s.layers[0].name = "Sky"; }},
            {"settings", [](Sprite &s) { s.layers[0].opacity = 9; }},
            {"no layers", [](Sprite &s) { s.layers.append(s.layers.value(0)); }},
            {"flags", [](Sprite &s) { s.layers[0].continuous = true; }},
            {"z-index", [](Sprite &s) { s.layers[0].cels.setZIndex(0, 1); }},
            {"user data", [](Sprite &s) { s.layers[0].userData.text = "x"; }},
            {"outside", [](Sprite &s) { s.size = {2, 2}; }},
            {"duration", [](Sprite &s) { s.durations[0] = 7; }},
            {"tags", [](Sprite &s) { s.tags.append(Tag{"t"}); }},
            {"slices", [](Sprite &s) { s.slices.append(Slice{"s", {}}); }},
            {"tilesets", [](Sprite &s) { s.tilesets.append({"t", {8, 8}}); }},
            {"the palette", [](Sprite &s) { s.palette.removeLast(); }},
            {"names of palette", [](Sprite &s) { s.paletteNames[0] = "ink"; }},
            {"indexed", [](Sprite &s) { s.mode = ColourMode::Indexed; }},
            {"grey", [](Sprite &s) { s.mode = ColourMode::Grey; }},
            {"grid", [](Sprite &s) { s.grid = Rect::ofSize(8, 8); }},
            {"ratio", [](Sprite &s) { s.pixelRatio = {2, 1}; }},
            {"plays", [](Sprite &s) { s.playCount = 1; }},
            {"profile", [](Sprite &s) { s.profile.gamma = 1; }},
            {"other files", [](Sprite &s) { s.externalFiles.append({1, 0, "a"}); }},
            {"tEXt", [](Sprite &s) { s.carried.append({"png", "tEXt", "a"}); }}};
        const Format poor{.name = "Poor", .extensions = {"poor"}};
        const Format rich{.name = "Rich", .extensions = {"rich"}, .holds = ~Features()};
        for (const auto &[word, change] : changes) {
            Sprite sprite = Sprite::blank({4, 4}, 0xff000000);
            change(sprite);
            const QStringList losses = lossesOf(sprite, poor);
            QVERIFY2(losses.size() == 1 && losses[0].contains(word), qPrintable(word));
            QCOMPARE(lossesOf(sprite, rich), QStringList());
        }
    }

    void everyFrameThatIsWrittenCounts()
    {
        Sprite sprite = Sprite::blank({2, 2}, 0xff000000);
        sprite.layers[0].cels.append({});
        sprite.durations.append(100);
        ExportOptions options;
        options.sequence = true;
        QVERIFY(encode(sprite, "a.bmp", options).losses.join(' ').contains("white"));
        QVERIFY(!encode(sprite, "a.bmp").losses.join(' ').contains("white"));
    }

    void sheetsAndSequencesStayIndexed()
    {
        ExportOptions options;
        options.sheet = SheetOptions{{.shapePadding = 1}};
        const Encoded sheet = encode(indexedSprite(), "a.png", options);
        QCOMPARE(sheet.losses, QStringList());
        const QImage picture = QImage::fromData(sheet.files[0].bytes);
        QCOMPARE(picture.colorTable(), indexedSprite().palette + Palette{0});
        QCOMPARE(
            (QList{picture.pixelIndex(1, 0), picture.pixelIndex(2, 0), picture.pixelIndex(3, 0)}),
            (QList{2, 4, 1}));

        options.sheet.reset();
        options.sequence = true;
        const Encoded sequence = encode(indexedSprite(), "a.png", options);
        QCOMPARE(QImage::fromData(sequence.files[0].bytes).pixelIndex(0, 0), 2);
    }

    void aBlendOutsideThePaletteIsALoss()
    {
        Sprite sprite = indexedSprite();
        sprite.layers[0].cels.setOpacity(1, 200);
        ExportOptions options;
        options.sheet.emplace();
        const Encoded sheet = encode(sprite, "a.png", options);
        QVERIFY(sheet.losses.join(' ').contains("indices are not kept"));
        QCOMPARE(QImage::fromData(sheet.files[0].bytes).pixel(2, 0), 0xc800ff00U);
    }

    void aBackgroundHasItsColourInEveryMode()
    {
        ExportOptions options;
        options.background = 0xff008080;
        for (const ColourMode mode : {ColourMode::Rgba, ColourMode::Grey, ColourMode::Indexed}) {
            Sprite sprite = Sprite::blank({2, 2});
            sprite.mode = mode;
            for (const char *extension : {"octant", "aseprite", "png", "gif", "tga"}) {
                const Result<Loaded> back = decodeSprite(encoded(sprite, extension, options));
                QCOMPARE(flatten(back->sprite, 0).pixel(1, 1), 0xff008080U);
            }
        }
    }

    void aChosenReferenceOrTilemapLayerShows()
    {
        Sprite sprite = Sprite::blank({4, 4});
        const Bitmap red = Sprite::blank({2, 2}, 0xffff0000).pixels(0, 0);
        sprite.tilesets = {{"unused", {1, 1}}, {"used", {2, 2}, {Tile(), Tile{red}}}};
        Tilemap map;
        map.place({1, 1}, {1});
        const ReferencePicture picture{red.toImage(Rect::ofSize(2, 2)), QRectF(2, 2, 2, 2)};
        Layer tiles{.name = "Tiles", .kind = LayerKind::Tilemap, .tileset = 1};
        tiles.cels.append({{.pixels = map.rendered(sprite.tilesets[1]), .tilemap = map}});
        Layer sketch{.name = "Sketch", .kind = LayerKind::Reference};
        sketch.cels.append({{.pixels = picture.rendered(), .reference = picture}});
        sprite.layers += {tiles, sketch};

        ExportOptions options;
        options.selection = Region(Rect{1, 1, 2, 2});
        for (const int layer : {1, 2}) {
            options.layer = layer;
            for (const char *extension : {"png", "octant", "aseprite"}) {
                const Sprite back = decodeSprite(encoded(sprite, extension, options))->sprite;
                QVERIFY(back.isSound());
                QCOMPARE(flatten(back, 0).pixel(1, 1), 0xffff0000U);
                QCOMPARE(qAlpha(flatten(back, 0).pixel(0, 1)), 0);
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestLosses)
#include "tst_losses.moc"
