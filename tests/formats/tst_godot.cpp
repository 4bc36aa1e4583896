#include "document/compositor.h"
#include "helpers/sprites.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

using namespace octant;

namespace {

using Direction = Tag::Direction;

// Each frame has a box of its own size and place, but the last is empty.
Sprite movingBox(const QList<int> &durations, const QList<Tag> &tags = {})
{
    Sprite sprite = Sprite::blank({12, 9});
    sprite.durations = durations;
    sprite.tags = tags;
    sprite.layers[0].cels = Cels(sprite.frameCount());
    for (int frame = 0; frame < sprite.frameCount() - 1; ++frame) {
        Bitmap pixels;
        pixels.fill(Region(Rect{frame + 1, 2, 2 * frame + 2, 3 + frame}), qRgb(40 * frame, 9, 9));
        sprite.setPixels(0, frame, pixels);
    }
    return sprite;
}

Result<Encoded> exported(const Sprite &sprite, SheetOptions sheet = {}, int scale = 1)
{
    if (sheet.godotPath.isEmpty())
        sheet.godotPath = "art/hero.tres";
    ExportOptions options;
    options.scale = scale;
    options.sheet = sheet;
    Progress progress;
    return encodeSprite(sprite, "art/sheets/hero.png", options, progress);
}

QString resourceOf(const Sprite &sprite)
{
    const Result<Encoded> encoded = exported(sprite);
    return encoded ? QString::fromUtf8(encoded->files.back().bytes) : encoded.error().message;
}

// Each as "name: frames", with "loops" at the end if it does.
QStringList animationsOf(const Sprite &sprite)
{
    QString text = resourceOf(sprite).section("animations = ", 1);
    text.replace(QRegularExpression(R"re(SubResource\("AtlasTexture_(\d+)"\))re"), "\\1");
    text.replace("\"name\": &", "\"name\": ");
    QStringList all;
    for (const QJsonValue animation : QJsonDocument::fromJson(text.toUtf8()).array()) {
        QString line = animation["name"].toString() + ':';
        for (const QJsonValue frame : animation["frames"].toArray())
            line += ' ' + QString::number(frame["texture"].toInt());
        all.append(animation["loop"].toBool() ? line + " loops" : line);
    }
    return all;
}

QRect rectIn(const QString &section, const QString &property)
{
    const QRegularExpressionMatch match =
        QRegularExpression(property + R"( = Rect2\((\d+), (\d+), (\d+), (\d+)\))").match(section);
    const auto number = [&](int index) { return match.captured(index).toInt(); };
    return {number(1), number(2), number(3), number(4)};
}

} // namespace

class TestGodot : public QObject
{
    Q_OBJECT

private slots:
    void theResourceIsLaidOutAsGodotDoes()
    {
        QCOMPARE(resourceOf(movingBox({125, 50})),
                 R"([gd_resource type="SpriteFrames" load_steps=4 format=3]

[ext_resource type="Texture2D" path="sheets/hero.png" id="1"]

[sub_resource type="AtlasTexture" id="AtlasTexture_0"]
atlas = ExtResource("1")
region = Rect2(0, 0, 12, 9)

[sub_resource type="AtlasTexture" id="AtlasTexture_1"]
atlas = ExtResource("1")
region = Rect2(12, 0, 12, 9)

[resource]
animations = [{
"frames": [{
"duration": 2.5,
"texture": SubResource("AtlasTexture_0")
}, {
"duration": 1.0,
"texture": SubResource("AtlasTexture_1")
}],
"loop": true,
"name": &"default",
"speed": 20.0
}]
)");
    }

    void regionsAndMarginsGiveBackEveryFrame()
    {
        const Sprite sprite = movingBox({100, 100, 100, 100});
        SheetOptions options{.geometry = {.layout = SheetLayout::Packed, .borderPadding = 3},
                             .innerPadding = 2,
                             .extrude = true};
        for (const Trim trim : {Trim::None, Trim::Sprite, Trim::Frames}) {
            options.trim = trim;
            const Result<Encoded> encoded = exported(sprite, options, 2);
            QVERIFY(encoded);
            const QImage sheet = QImage::fromData(encoded->files.front().bytes);
            const QStringList textures =
                QString::fromUtf8(encoded->files.back().bytes).split("[sub_resource").mid(1);
            QCOMPARE(textures.size(), sprite.frameCount());
            for (int frame = 0; frame < sprite.frameCount(); ++frame) {
                const QRect region = rectIn(textures[frame], "region");
                const QRect margin = rectIn(textures[frame], "margin");
                QVERIFY(!region.isEmpty()); // that would stand for the whole sheet
                QCOMPARE(region.size() + margin.size(), sprite.size * 2);
                QVERIFY(Bitmap(sheet.copy(region), fromQt(margin.topLeft()))
                        == Bitmap(flatten(sprite, frame).scaled(sprite.size * 2)));
            }
        }
    }

    void directionsAndRepeatsAreWrittenOut()
    {
        const Sprite sprite =
            movingBox({100, 100, 100}, {{"a", 0, 2},
                                        {"b", 0, 2, Direction::Reverse},
                                        {"c", 0, 2, Direction::PingPong},
                                        {"d", 0, 2, Direction::PingPongReverse},
                                        {"e", 1, 2, Direction::Forward, 1},
                                        {"f", 1, 2, Direction::Reverse, 2},
                                        {"g", 0, 2, Direction::PingPong, 1},
                                        {"h", 0, 2, Direction::PingPongReverse, 3},
                                        {"i", 1, 1, Direction::PingPong, 2}});
        QCOMPARE(
            animationsOf(sprite),
            QStringList({"a: 0 1 2 loops", "b: 2 1 0 loops", "c: 0 1 2 1 loops", "d: 2 1 0 1 loops",
                         "e: 1 2", "f: 2 1 2 1", "g: 0 1 2", "h: 2 1 0 1 2 1 0", "i: 1 1"}));
    }

    void framesWithoutATagAreTheDefault()
    {
        QCOMPARE(animationsOf(movingBox({100, 100, 100}, {{"run", 1, 1}})),
                 QStringList({"run: 1 loops", "default: 0 2 loops"}));
        Sprite once = movingBox({100, 100});
        once.playCount = 1;
        QCOMPARE(animationsOf(once), QStringList{"default: 0 1"});
    }

    void namesAreDistinctAndStayText()
    {
        const QString odd = "\"a\\\n%1 →]";
        QCOMPARE(
            animationsOf(movingBox({100, 100}, {{"x"}, {"x"}, {"x_2"}, {""}, {"default"}, {odd}})),
            QStringList({"x: 0 loops", "x_3: 0 loops", "x_2: 0 loops", "default_2: 0 loops",
                         "default: 0 loops", odd + ": 0 loops", "default_3: 1 loops"}));
    }

    void whatCannotBeWrittenIsRefused()
    {
        const QList<Tag> endless(8, {"again", 0, 1, Direction::Forward, 65'535});
        QVERIFY(resourceOf(movingBox({100, 100}, endless)).contains("With their repeats"));
        const Sprite sprite = movingBox({100, 100});
        QVERIFY(!exported(sprite, {.godotPath = "art/sheets/hero.png"}));
        QVERIFY(!exported(sprite, {.data = {"both"}, .godotPath = "both"}));
    }
};

QTEST_GUILESS_MAIN(TestGodot)
#include "tst_godot.moc"
