#include "formats/sheet/packing.h"
#include "formats/sheet/propertiesjson.h"
#include "helpers/sprites.h"
#include "helpers/states.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace octant;

namespace {

Result<SpriteSheet> sheetOf(const QList<ExportSource> &sources)
{
    return SpriteSheet::make(sources, **formatForWriting("a.png"));
}

QString paintedWith(const Sprite &sprite, const SheetOptions &options, Split split = {})
{
    const Result<SpriteSheet> sheet = sheetOf({{sprite, {.sheet = options, .split = split}}});
    return sheet ? textOf(sheet->paint().convertToFormat(QImage::Format_ARGB32))
                 : sheet.error().message;
}

QJsonDocument dataOf(const Sprite &sprite, ExportOptions options)
{
    options.sheet = options.sheet.value_or(SheetOptions());
    options.sheet->data.path = "a.json";
    Progress progress;
    return QJsonDocument::fromJson(
        encodeSprite(sprite, "a.png", options, progress)->files.back().bytes);
}

// What an engine would draw for a frame.
QImage restored(const QImage &sheet, const SheetFrame &frame, int innerPadding)
{
    const QPoint shift = frame.box.topLeft() + QPoint(innerPadding, innerPadding);
    QImage picture = blankImage(frame.sourceSize);
    for (int y = 0; y < frame.kept.height(); ++y) {
        for (int x = 0; x < frame.kept.width(); ++x)
            picture.setPixel(frame.kept.topLeft() + QPoint(x, y),
                             sheet.pixel(shift + QPoint(x, y)));
    }
    return picture;
}

SheetGeometry randomGeometry(Dice &dice)
{
    return {.layout = SheetLayout(dice.between(0, 4)),
            .columns = dice.between(0, 3),
            .rows = dice.between(0, 3),
            .powerOfTwo = dice.between(0, 1) == 1,
            .borderPadding = dice.between(0, 2),
            .shapePadding = dice.between(0, 3)};
}

} // namespace

class TestSheets : public QObject
{
    Q_OBJECT

private slots:
    void everyFrameComesBackFromAnySheet()
    {
        Dice dice(16);
        for (int round = 0; round < 200; ++round) {
            const SheetOptions options{.geometry = randomGeometry(dice),
                                       .innerPadding = dice.between(0, 2),
                                       .extrude = dice.between(0, 1) == 1,
                                       .trim = Trim(dice.between(0, 3)),
                                       .mergeDuplicates = dice.between(0, 1) == 1};
            const ExportOptions chosen{.scale = dice.between(1, 3), .sheet = options};
            const QList<Sprite> choice{richSprite(), fullSprite(),
                                       stateFrom({"..r/.g.", ".../...", ".r./g.."}).sprite};
            QList<ExportSource> sources;
            for (int count = dice.between(1, 3); count > 0; --count)
                sources.append({choice[dice.between(0, 2)], chosen});

            const SpriteSheet sheet = *sheetOf(sources);
            const QImage painted = sheet.paint();
            int index = 0;
            for (const auto &[sprite, unused] : sources) {
                for (int frame = 0; frame < sprite.frameCount(); ++frame)
                    QCOMPARE(
                        Bitmap(restored(painted, sheet.frames[index++], options.paddingInBox())),
                        Bitmap(enlarged(flatten(sprite, frame), chosen.scale)));
            }
            QCOMPARE(sheet.frames.size(), index);
        }
    }

    void boxesKeepTheirPaddingsInEveryLayout()
    {
        Dice dice(5);
        for (int round = 0; round < 150; ++round) {
            SheetGeometry geometry = randomGeometry(dice);
            if (geometry.layout == SheetLayout::Packed)
                (round % 2 == 0 ? geometry.width : geometry.height) = dice.between(0, 1) * 300;
            QList<SheetBox> boxes(dice.between(1, 120));
            for (SheetBox &box : boxes)
                box = {{dice.between(1, 9), dice.between(1, 9)}, dice.between(0, 9) / 9};

            const SheetPlaces places = *placeBoxes(boxes, geometry);
            const int border = geometry.borderPadding;
            const int gap = geometry.shapePadding;
            const QRect room = QRect({}, places.size).adjusted(border, border, -border, -border);
            for (int index = 0; index < boxes.size(); ++index) {
                const QRect box(places.corners[index], boxes[index].size);
                QVERIFY(room.contains(box));
                for (int other = 0; other < index; ++other)
                    QVERIFY(!box.adjusted(-gap, -gap, gap, gap)
                                 .intersects({places.corners[other], boxes[other].size}));
            }
            if (geometry.powerOfTwo && geometry.width == 0)
                QVERIFY(std::has_single_bit(unsigned(places.size.width())));
        }
    }

    void packingFillsTheSheet()
    {
        Dice dice(9);
        for (const int largest : {8, 40}) {
            QList<SheetBox> boxes(1000);
            qint64 area = 0;
            for (SheetBox &box : boxes) {
                box.size = {dice.between(8, largest), dice.between(8, largest)};
                area += qint64(box.size.width()) * box.size.height();
            }
            const QSize size = placeBoxes(boxes, {SheetLayout::Packed})->size;
            QCOMPARE_GT(double(area) / size.width() / size.height(), 0.9);
        }
    }

    void paddingsAndEdgesAreWhereTheyBelong()
    {
        const Sprite sprite = stateFrom({"rg", "b."}).sprite;
        QCOMPARE(paintedWith(sprite, {{.borderPadding = 1, .shapePadding = 2}}),
                 "......../.rg..b../........");
        QCOMPARE(paintedWith(sprite, {.extrude = true}), "rrggbb../rrggbb../rrggbb..");
        QCOMPARE(paintedWith(sprite, {.innerPadding = 1, .trim = Trim::Frames}),
                 "......./.rg..b./.......");
        QCOMPARE(paintedWith(sprite, {{.width = 3, .height = 3}}), "rg./b../...");
        QCOMPARE(paintedWith(sprite, {{SheetLayout::Vertical}}), "rg/b.");
    }

    void whatDoesNotFitIsRefused()
    {
        const Sprite sprite = stateFrom({"rg", "b."}).sprite;
        QVERIFY(paintedWith(sprite, {{.width = 3, .height = 1}}).contains("need a sheet of 3×2"));
        constexpr int Huge = std::numeric_limits<int>::max();
        for (const SheetOptions &options :
             {SheetOptions{{.width = Huge}}, SheetOptions{{.borderPadding = Huge}},
              SheetOptions{{.shapePadding = Huge}}, SheetOptions{.innerPadding = Huge},
              SheetOptions{.frameNames = "{frames}"}})
            QVERIFY(!sheetOf({{sprite, {.sheet = options}}}));
        QVERIFY(paintedWith(stateFrom("..").sprite, {.skipEmpty = true}).contains("is empty"));
    }

    void duplicatesShareAPlaceAndKeepTheirOffsets()
    {
        const Sprite sprite = stateFrom({"r..", "..r", "g.."}).sprite;
        const SheetOptions options{.trim = Trim::Frames, .mergeDuplicates = true};
        QCOMPARE(paintedWith(sprite, options), "rg");
        const QJsonValue second = dataOf(sprite, {.sheet = options})["frames"][1];
        QCOMPARE(second["frame"]["x"], 0);
        QCOMPARE(second["spriteSourceSize"]["x"], 2);
        QCOMPARE(second["trimmed"], true);
    }

    void aPaddedBoxIsDrawnWhereItsPixelsBelong()
    {
        const SheetOptions options{.innerPadding = 2, .trim = Trim::Frames};
        const QJsonValue frame = dataOf(stateFrom(".r.").sprite, {.sheet = options})["frames"][0];
        QCOMPARE(frame["spriteSourceSize"]["w"], frame["frame"]["w"]);
        QCOMPARE(frame["spriteSourceSize"]["x"], 1 - 2);
        QCOMPARE(frame["trimmed"], true);
    }

    void noBoxHasAnExtrudedEdgeInIt()
    {
        const Sprite sprite = stateFrom("rg").sprite;
        for (const int padding : {0, 1, 3}) {
            const SheetOptions options{.innerPadding = padding, .extrude = true};
            const QJsonValue frame = dataOf(sprite, {.sheet = options})["frames"][0];
            QCOMPARE(frame["frame"]["x"], padding + 1);
            QCOMPARE(frame["frame"]["w"], 2);
            QCOMPARE(frame["spriteSourceSize"]["x"], 0);
            QCOMPARE(frame["spriteSourceSize"]["w"], 2);
        }
        QCOMPARE(paintedWith(sprite, {.innerPadding = 1, .extrude = true}),
                 "....../.rrgg./.rrgg./.rrgg./......");
    }

    void tagsFollowTheFramesThatRemain()
    {
        Sprite sprite = stateFrom({".", "r", ".", "g", "b", "."}).sprite;
        sprite.tags = {{"in", 0, 2}, {"out", 3, 4}, {"gone", 5, 5}};
        const SpriteSheet sheet = *sheetOf({{sprite, {.sheet = SheetOptions{.skipEmpty = true}}}});
        QCOMPARE(sheet.animations.size(), 2);
        QCOMPARE(sheet.animations[0].tag, (Tag{"in", 0, 0}));
        QCOMPARE(sheet.animations[1].tag, (Tag{"out", 1, 2}));
        QVERIFY(sheet.losses.join(' ').contains("“gone”"));
    }

    void piecesGetARowAndANameEach()
    {
        Sprite sprite = stateFrom({"rg", "bw"}).sprite;
        sprite.tags = {{"one", 0, 0}, {"two", 1, 1}};
        sprite.slices = {{"right", {{0, {{1, 0, 1, 0}}}}}};
        sprite.grid = Rect::ofSize(1, 1);
        QCOMPARE(paintedWith(sprite, {}, {.tags = true}), "rg/bw");
        QCOMPARE(paintedWith(sprite, {}, {.slices = true}), "gw");
        QCOMPARE(paintedWith(sprite, {{SheetLayout::Vertical}}, {.grid = true}), "r/g/b/w");

        const ExportOptions all{.sourceName = "hero.ase", .split = {true, true, true}};
        const QString layer = sprite.layers[0].name;
        const QJsonDocument data = dataOf(sprite, all);
        QCOMPARE(data["frames"][1]["filename"], "hero (" + layer + ") [right] #two.ase");
        QCOMPARE(data["meta"]["frameTags"][1]["name"], layer + "-right-two");
    }

    void severalSpritesAreNumberedThroughForPhaser()
    {
        Sprite sprite = stateFrom({"r", "g"}).sprite;
        sprite.tags = {{"walk", 0, 1}};
        SheetOptions options;
        options.suitPhaser();
        const SpriteSheet sheet = *sheetOf({{sprite, {.sheet = options, .sourceName = "cat.png"}},
                                            {sprite, {.sourceName = "dog.png"}}});
        QCOMPARE(sheet.frames[3].name, "3");
        QCOMPARE(sheet.animations[1].tag, (Tag{"dog-walk", 2, 3}));
    }

    void framesThatShareAKeyAreAnError()
    {
        const SheetOptions options{.frameNames = "{title}", .data = {"a.json", true}};
        Progress progress;
        QVERIFY(encodeSprite(richSprite(), "a.png", {.sheet = options}, progress)
                    .error()
                    .message.contains("Two frames"));
    }

    void theDataCarriesUserDataAndAScaleOfOne()
    {
        const QJsonValue meta = dataOf(fullSprite(), {.scale = 4})["meta"];
        QCOMPARE(meta["scale"], "1");
        QCOMPARE(meta["frameTags"][0]["data"], "tag");
        QCOMPARE(meta["layers"][0]["color"], "#10203080");
        QCOMPARE(meta["layers"][0]["cels"][0]["data"], "cel");
        QCOMPARE(meta["slices"][0]["properties"]["on"], true);
        QCOMPARE(meta["sprites"][0]["data"], "sprite →");
    }

    void damagedPropertiesAreNeverHalfRead()
    {
        const QByteArray whole = fullSprite().userData.properties;
        for (int length = 0; length < whole.size(); ++length)
            QVERIFY(!propertiesJson(whole.first(length), {}));
    }

    void placeholdersCountFromTheirDigits()
    {
        const NameParts parts{.file = "art/a.b.ase", .layer = "{tag}", .frame = 4, .tagFrame = 0};
        QCOMPARE(NameTemplate("{path}|{title}|{layer}|{frame001}|{tagframe00}").name(parts),
                 "art|a.b|{tag}|005|00");
    }

    void noNameLeavesItsFolder()
    {
        for (const char *name : {"..", ".", "", "../up", "/root", "a/../../b", "..\\up", "C:x"}) {
            for (const char *text :
                 {"{layer}/a.png", "{tag}{layer}/{tag}/a.png", ".{layer}./a.png"}) {
                const QString path = NameTemplate(text).path({.layer = name, .innerTag = name});
                QVERIFY2(QDir::isRelativePath(path) && !path.split('/').contains("..")
                             && !path.contains('\\'),
                         qPrintable(path));
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestSheets)
#include "tst_sheets.moc"
