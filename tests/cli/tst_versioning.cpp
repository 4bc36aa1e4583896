#include "formats/versions/diffpicture.h"
#include "formats/versions/diffreport.h"
#include "formats/versions/listing.h"
#include "helpers/program.h"
#include "helpers/sprites.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

using namespace octant;

namespace {

const QString LooksTheSame = "Every frame looks the same.";

Sprite withPixel(Sprite sprite, int layer, int frame, Point at, QRgb value = 0xff123456)
{
    Bitmap pixels = sprite.pixels(layer, frame);
    pixels.fill(regionOf(at), value);
    sprite.setPixels(layer, frame, pixels);
    return sprite;
}

// Four frames and three layers, on each of which a bar of its own walks to the right.
Sprite walker()
{
    Sprite sprite;
    sprite.size = {16, 16};
    sprite.durations = {100, 100, 100, 100};
    sprite.tags = {{"walk", 2, 3}};
    sprite.slices = {{"hit", {{0, {{1, 1, 2, 2}}}, {3, {{2, 2, 3, 3}}}}}};
    for (const QString name : {"Legs", "Body", "Head"}) {
        const int layer = sprite.layerCount();
        sprite.layers.append({.name = name, .cels = Cels(4)});
        for (int frame = 0; frame < 4; ++frame) {
            Bitmap pixels;
            pixels.fill(Region(Rect{frame, 5 * layer, frame + 3, 5 * layer + 3}), 0xffff0000);
            sprite.setPixels(layer, frame, pixels);
        }
    }
    return sprite;
}

Sprite withFrames(Sprite sprite, const QList<FrameSource> &frames)
{
    renumberFrames(sprite, frames);
    return sprite;
}

QStringList linesOf(const QString &text)
{
    return text.split('\n', Qt::SkipEmptyParts);
}

QStringList report(const Sprite &before, const Sprite &after)
{
    return linesOf(differencesAsText(differencesBetween(before, after)));
}

Sprite withShapes(Sprite sprite)
{
    sprite.layers.append({.name = "Ink", .kind = LayerKind::Shapes, .cels = Cels(2)});
    sprite.layers.back().cels.setContent(
        0, {.pixels = {}, .shapes = ShapeCel{{DrawnShape{.points = {{0, 0}, {3, 1}}}}}});
    return sprite;
}

void changeContent(Sprite &sprite, int layer, int frame, void (*change)(Content &))
{
    Content content = sprite.layers[layer].cels.content(frame);
    change(content);
    sprite.layers[layer].cels.setContent(frame, content);
}

} // namespace

class TestVersioning : public QObject
{
    Q_OBJECT

    QString saved(const Sprite &sprite, const QString &name) const
    {
        return withContents(m_folder.filePath(name), encoded(sprite, name.section('.', -1)));
    }

    QTemporaryDir m_folder;

private slots:
    void everyKindOfChangeIsNamedAndListed()
    {
        using Change = void (*)(Sprite &);
        const QList<std::pair<QString, Change>> changes{
            {"sprite size: 8x6 -> 9x6", [](Sprite &s) { s.size.setWidth(9); }},
            {"sprite transparentIndex: 2 -> none", [](Sprite &s) { s.transparentIndex = {}; }},
            {"sprite playCount: 3 -> 0", [](Sprite &s) { s.playCount = 0; }},
            {"sprite profile.gamma: 1.5 -> 2.2", [](Sprite &s) { s.profile.gamma = 2.2; }},
            {"sprite paletteNames.1: none -> \"a\"", [](Sprite &s) { s.paletteNames[1] = "a"; }},
            {"sprite carried.0: ", [](Sprite &s) { s.carried[0].data = "futurE"; }},
            {"sprite userData.properties: ", [](Sprite &s) { s.userData.properties.back() = 0; }},
            {"palette 1 colour: #ff0000 -> #ff0001", [](Sprite &s) { ++s.palette[1]; }},
            {"palette 4 colour: #0000ff80 -> none", [](Sprite &s) { s.palette.removeLast(); }},
            {"frame 1 duration: 40 -> 41", [](Sprite &s) { ++s.durations[1]; }},
            {"tag \"idle\" frames: 0-1 -> 1-1", [](Sprite &s) { s.tags[0].from = 1; }},
            {"tag \"idle\" repeat: 0 -> 2", [](Sprite &s) { s.tags[0].repeat = 2; }},
            {R"(tag "b" name: "idle" -> "b")", [](Sprite &s) { s.tags[0].name = "b"; }},
            {"tag \"idle\"#2: added", [](Sprite &s) { s.tags.append({"idle"}); }},
            {"slice \"hit\": removed", [](Sprite &s) { s.slices.clear(); }},
            {"slice \"hit\" keys.0.pivot: -1,2 -> 0,2",
             [](Sprite &s) { ++s.slices[0].keys[0].pivot->x; }},
            {"tileset \"ground\" tiles.count: 3 -> 4",
             [](Sprite &s) { s.tilesets[1].tiles.append(Tile()); }},
            {"tileset \"ground\" tiles.2.picture: ",
             [](Sprite &s) { s.tilesets[1].tiles[2].pixels = {}; }},
            {"layer \"Map\" visible: yes -> no", [](Sprite &s) { s.layers[1].visible = false; }},
            {"layer \"Map\" blendMode: normal -> screen",
             [](Sprite &s) { s.layers[1].mode = BlendMode::Screen; }},
            {"cel \"Back\" 1 link: 0 -> none", [](Sprite &s) { s.layers[0].cels.unlink(1); }},
            {"cel \"Map\" 0 zIndex: 0 -> 1", [](Sprite &s) { s.layers[1].cels.setZIndex(0, 1); }},
            {"cel \"Back\" 0 pixels: 1 changed, within 1x1 at -40,0",
             [](Sprite &s) { s = withPixel(s, 0, 0, {-40, 0}, indexedPixel(1)); }},
            {"cel \"Map\" 1 tilemap.cells: ",
             [](Sprite &s) { changeContent(s, 1, 1, [](Content &c) { c.tilemap->cells = {}; }); }},
            {"cel \"Ink\" 0 shapes.list.0.wideStroke: none -> yes", [](Sprite &s) {
                 changeContent(s, 3, 0,
                               [](Content &c) { c.shapes->shapes[0].wideStroke = WideStroke(); });
             }}};
        const Sprite before = withShapes(fullSprite());
        QVERIFY(report(before, withShapes(fullSprite())).isEmpty());
        for (const auto &[expected, change] : changes) {
            Sprite after = before;
            change(after);
            const QString found = report(before, after).join('\n');
            QVERIFY2(found.contains(expected), qPrintable(expected + " is not in:\n" + found));
            QVERIFY2(listingOf({before}) != listingOf({after}), qPrintable(expected));
        }
    }

    void layersAreKnownAgain()
    {
        Sprite renamed = walker();
        renamed.layers[1].name = "Coat";
        const QString newName = R"(layer "Coat" name: "Body" -> "Coat")";
        QCOMPARE(report(walker(), renamed), QStringList({newName, LooksTheSame}));
        QCOMPARE(report(walker(), withPixel(renamed, 1, 0, {9, 9})),
                 QStringList({newName, "frame 0 pixels: 1 changed, within 1x1 at 9,9",
                              "cel \"Coat\" 0 pixels: 1 changed, within 1x1 at 9,9"}));

        Sprite moved = walker();
        moved.layers.move(0, 2);
        QCOMPARE(report(walker(), moved),
                 QStringList({"layer \"Legs\": moved from place 0 to 2", LooksTheSame}));

        Sprite grouped = walker();
        grouped.layers.insert(2, {.name = "Top", .kind = LayerKind::Group, .cels = Cels(4)});
        grouped.layers[3].depth = 1;
        QCOMPARE(report(walker(), grouped),
                 QStringList({"layer \"Top\": added", R"(layer "Top"/"Head" group: none -> "Top")",
                              LooksTheSame}));

        Sprite replaced = walker();
        replaced.layers[2] = {.name = "Sword", .cels = Cels(4)};
        QCOMPARE(report(walker(), withPixel(replaced, 2, 0, {9, 9})).first(2),
                 QStringList({"layer \"Head\": removed", "layer \"Sword\": added"}));
    }

    void framesAreKnownAgain()
    {
        const Sprite longer = withFrames(walker(), {{0}, {0, FrameSource::Empty}, {1}, {2}, {3}});
        QCOMPARE(report(walker(), longer), QStringList{"frame 1: added"});
        QCOMPARE(report(longer, walker()), QStringList{"frame 1: removed"});
        QCOMPARE(report(walker(), withPixel(longer, 2, 2, {15, 0})),
                 QStringList({"frame 1: added", "frame 2 pixels: 1 changed, within 1x1 at 15,0",
                              "cel \"Head\" 2 pixels: 1 changed, within 1x1 at 15,0"}));

        Sprite plain = walker();
        plain.tags.clear();
        plain.slices.clear();
        QCOMPARE(report(plain, withFrames(plain, {{1}, {2}, {3}, {0}})),
                 QStringList{"frame 3: moved from place 0 to 3"});
    }

    void anIndexIsComparedWithTheColourThatItShows()
    {
        Sprite colours = withPixel(Sprite::blank({2, 2}), 0, 0, {0, 0}, 0xffff0000);
        colours.palette = {0xffff0000, 0xffff0000};
        Sprite indexed = withPixel(colours, 0, 0, {0, 0}, indexedPixel(0));
        indexed.mode = ColourMode::Indexed;
        QCOMPARE(report(colours, indexed),
                 QStringList({"sprite colourMode: rgba -> indexed", LooksTheSame}));
        QCOMPARE(report(indexed, withPixel(indexed, 0, 0, {0, 0}, indexedPixel(1))).size(), 2);
    }

    void filesThatWereNotReadWholeAreTheSameOnlyByTheirBytes()
    {
        const Loaded one{.sprite = walker(), .losses = {"Something was left out."}, .digest = "1"};
        Loaded other = one;
        QVERIFY(differencesBetween(one, other).isEmpty());
        other.digest = "2";
        QCOMPARE(differencesBetween(one, other).size(), 1);
        QVERIFY(listingOf(one) != listingOf(other));
    }

    void theListingIsFixedText()
    {
        Sprite sprite = withPixel(Sprite::blank({3, 2}), 0, 0, {2, 1});
        sprite.palette = {0xff102030};
        sprite.layers[0].name = "a\n\"%1\"\t";
        sprite.profile.gamma = 2.2;
        QCOMPARE(Run({"info", saved(sprite, "fixed.octant")}, {"LC_ALL=de_DE.UTF-8", "LANGUAGE=de"})
                     .output,
                 "sprite size: 3x2\n"
                 "sprite colourMode: rgba\n"
                 "sprite profile.gamma: 2.2\n"
                 "frame 0 duration: 100\n"
                 "layer \"a\\n\\\"%1\\\"\\u0009\" kind: pixels\n"
                 "cel \"a\\n\\\"%1\\\"\\u0009\" 0 pixels: 1x1 at 2,1, cabccb2df17f7b26\n"
                 "palette 0 colour: #102030\n");
    }

    void onePixelChangesOneLine()
    {
        const QStringList before = linesOf(listingOf({richSprite()}));
        // This cel is linked, and a hole is the same whatever its colour.
        QStringList after = linesOf(listingOf({withPixel(richSprite(), 0, 0, {3, 3})}));
        QCOMPARE(after.size(), before.size());
        after.removeIf([&](const QString &line) { return before.contains(line); });
        QCOMPARE(after.size(), 1);
        QVERIFY(after.front().startsWith("cel \"Ground\" 0 pixels: "));
        QCOMPARE(linesOf(listingOf({withPixel(richSprite(), 0, 0, {99, 9}, 0x00ffffff)})), before);
    }

    void thePictureShowsBeforeAfterAndChanges()
    {
        Sprite before = walker();
        before.layers[0].visible = false;
        const Sprite after = withPixel(withPixel(before, 1, 2, {9, 3}), 0, 2, {12, 12});
        const QString output = m_folder.filePath("changes.png");
        const Run run(
            {"diff", saved(before, "a.octant"), saved(after, "b.octant"), "--output", output});
        QCOMPARE(run.exitCode, 1);
        const QImage picture(output);
        QCOMPARE(picture.size(), QSize(3 * 260 + 4, 264));
        const auto shown = [&](int panel, Point at) {
            return picture.pixel(4 + panel * 260 + at.x * 16, 4 + at.y * 16);
        };
        QCOMPARE(shown(0, {9, 3}), 0xffffffff);
        QCOMPARE(shown(1, {9, 3}), 0xff123456);
        QCOMPARE(shown(2, {9, 3}), VisibleChangeColour);
        QCOMPARE(shown(2, {12, 12}), HiddenChangeColour);
        QVERIFY(qIsGray(shown(2, {3, 6})));
    }

    void jsonGivesBothSides()
    {
        const Sprite after = withPixel(
            withFrames(walker(), {{0, FrameSource::Empty}, {0}, {1}, {2}, {3}}), 1, 2, {7, 8});
        const QJsonObject json =
            Run({"diff", saved(walker(), "a.octant"), saved(after, "b.octant"), "--format", "json"})
                .json();
        QCOMPARE(json["same"], false);
        QCOMPARE(json["looksSame"], false);
        const QJsonObject expected{
            {"part", "cel"},
            {"change", "pixels"},
            {"before", QJsonObject{{"index", 1}, {"name", "Body"}, {"frame", 1}}},
            {"after", QJsonObject{{"index", 1}, {"name", "Body"}, {"frame", 2}}},
            {"count", 1},
            {"bounds", QJsonObject{{"x", 7}, {"y", 8}, {"w", 1}, {"h", 1}}}};
        QCOMPARE(json["differences"].toArray().last(), expected);
    }

    void exitCodesTellSameFromDifferentFromFailed()
    {
        const QString original = saved(walker(), "a.aseprite");
        const QString converted = m_folder.filePath("converted.octant");
        QCOMPARE(Run({"export", original, converted}).exitCode, 0);
        const QString unwritten = m_folder.filePath("nothing.png");
        const Run same({"diff", original, converted, "--output", unwritten});
        QCOMPARE(same.output, "");
        QCOMPARE(same.exitCode, 0);
        QVERIFY(same.errors.contains("not written") && !QFile::exists(unwritten));

        const QString flat = saved(walker(), "a.gif");
        const Run flattened({"diff", original, flat});
        QCOMPARE(flattened.exitCode, 1);
        QCOMPARE(linesOf(flattened.output).back(), LooksTheSame);

        const QByteArray bytes = contentsOf(flat);
        const QString link = m_folder.filePath("link.png");
        QVERIFY(QFile::link(flat, link));
        const QList<QStringList> refused{{"diff", original},
                                         {"diff", original, "missing.png"},
                                         {"diff", original, flat, "--format", "csv"},
                                         {"diff", original, flat, "--output", "changes.txt"},
                                         {"diff", original, flat, "--output", link},
                                         {"info"},
                                         {"info", "missing.png"}};
        for (const QStringList &command : refused) {
            const Run run(command);
            QVERIFY2(run.exitCode == 2 && run.output.isEmpty() && !run.errors.isEmpty(),
                     qPrintable(command.join(' ')));
        }
        QCOMPARE(contentsOf(flat), bytes);
    }
};

QTEST_GUILESS_MAIN(TestVersioning)
#include "tst_versioning.moc"
