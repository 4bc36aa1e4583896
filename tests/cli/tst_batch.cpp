#include "cli/batching.h"

using namespace octant;

class TestBatch : public QObject
{
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

private slots:
    void init() { enterWithSprites(m_folder.emplace()); }
    void cleanup() { QDir::setCurrent(QDir::tempPath()); }

    void layersAreChosenByNamePathOrStar()
    {
        for (const auto &[options, colours] : QList<std::pair<QString, QString>>{
                 {"", "rg"},
                 {"--all-layers", "rgb"},
                 {"--layer kit", "g"},
                 {"--layer kit/*", "gb"},
                 {"--import-layer gun --layer body", "rb"},
                 {"--layer * --ignore-layer kit/hat", "rb"},
                 {"--ignore-layer kit --ignore-layer absent", "r"}}) {
            QCOMPARE(
                octantWith("-b " + options + " hero.octant --save-as a.gif --sheet s.png").exitCode,
                0);
            QCOMPARE(coloursIn("a.gif"), colours);
            QCOMPARE(coloursIn("s.png").size(), 3 * colours.size());
        }
    }

    void listsHaveANameOnEachLineAndNothingElse()
    {
        const Run run = octantWith("-b --list-layers hero.octant");
        QCOMPARE(run.output + run.errors, "body\nhat\nkit\n");
        QCOMPARE(octantWith("-b --all-layers --list-layer-hierarchy hero.octant").output,
                 "body\nkit/\n  hat\n  gun\n");
        QCOMPARE(octantWith("-b --list-tags --list-slices hero.octant").output,
                 "walk\ngone\nbox\n");
        QVERIFY(octantWith("-b hero.octant --list-tags").errors.contains("no effect"));
        QVERIFY(octantWith("-b --help").output.contains("--sheet-pack"));
        QCOMPARE(octantWith("-b --version").output, octantWith("--version").output);
    }

    void changesActAtOnceOnTheFilesBeforeThem()
    {
        withContents("blue.hex", "0000ff\n");
        const Run run = octantWith(
            "-b --scale 5 one.octant --scale 2 --save-as a.png --scale 1.5 --palette blue.hex "
            "--color-mode indexed --save-as b.png");
        QVERIFY(run.errors.contains("--scale has no effect"));
        QCOMPARE(coloursIn("a.png"), QString(16, 'r'));
        QCOMPARE(coloursIn("b.png"), QString(36, 'b'));
        QCOMPARE(opened("b.png").mode, ColourMode::Indexed);
    }

    void aLargerDitheringMatrixHasFinerSteps()
    {
        withContents("dark.octant", encoded(Sprite::blank({8, 8}, 0xff0c0000), "octant"));
        withContents("two.hex", "000000\nff0000\n");
        for (const auto &[matrix, reds] : {std::pair("2x2", 0), {"4x4", 4}, {"8x8", 3}}) {
            octantWith(QString("-b dark.octant --palette two.hex --dithering-algorithm ordered "
                               "--dithering-matrix bayer%1 --color-mode indexed --save-as a.png")
                           .arg(matrix));
            QCOMPARE(coloursIn("a.png"), QString(reds, 'r'));
        }
    }

    void trimCropAndSlicesChooseTheArea()
    {
        octantWith("-b hero.octant --trim --save-as trim.gif");
        QCOMPARE(opened("trim.gif").size, QSize(3, 2));
        octantWith("-b hero.octant --trim-by-grid --save-as grid.gif");
        QCOMPARE(opened("grid.gif").size, QSize(4, 4));
        octantWith("-b hero.octant --crop 1,2,9,1 --save-as crop.gif");
        QCOMPARE(opened("crop.gif").size, QSize(9, 1));
        QCOMPARE(coloursIn("crop.gif"), "g");

        octantWith("-b hero.octant --slice box --save-as box.gif --save-as box.png");
        QCOMPARE(opened("box1.png").size, QSize(2, 2));
        QCOMPARE(opened("box2.png").size, QSize(3, 1));
        QCOMPARE(opened("box.gif").size, QSize(3, 2));
        QCOMPARE(flatten(opened("box.gif"), 2).pixel(1, 0), Red);
    }

    void tagsPlayOnlyWhenAskedTo()
    {
        const auto durations = [](const QString &line) {
            octantWith(line);
            return opened("a.apng").durations;
        };
        QCOMPARE(durations("-b hero.octant --tag walk --save-as a.apng"), (QList{10, 20, 30}));
        QCOMPARE(durations("-b hero.octant --play-subtags --save-as a.apng"),
                 (QList{10, 20, 30, 20, 10, 40}));

        Sprite nested = hero();
        nested.tags = {{"inner", 1, 2, Tag::Direction::Forward, 2},
                       {"outer", 0, 3, Tag::Direction::Reverse}};
        withContents("nested.octant", encoded(nested, "octant"));
        QCOMPARE(durations("-b nested.octant --play-subtags --save-as a.apng"),
                 (QList{40, 30, 20, 30, 20, 10}));

        octantWith("export hero.octant {tag}.apng");
        QCOMPARE(opened("walk.apng").durations, (QList{10, 20, 30, 20}));
    }

    void numberedPicturesAreReadAsOneSprite()
    {
        octantWith("-b hero.octant --save-as f9.png");
        octantWith("-b f9.png f10.png f11.png --save-as all.octant");
        QCOMPARE(opened("all.octant").frameCount(), 4);
        QCOMPARE(flatten(opened("all.octant"), 2), flatten(hero(), 2));
        octantWith("-b --oneframe f9.png --save-as first.octant");
        QCOMPARE(opened("first.octant").frameCount(), 1);
    }

    void phaserGetsAnAnimationOfASpriteWithoutTags()
    {
        const auto tagsOf = [](const QString &inputs) {
            const Run run =
                octantWith("export " + inputs + " /dev/null --sheet --phaser --data /dev/stdout");
            const QJsonArray tags = run.json().value("meta")[u"frameTags"].toArray();
            QStringList names;
            for (const auto &tag : tags)
                names.append(tag.toObject().value("name").toString());
            return names.join(',');
        };
        QCOMPARE(tagsOf("one.octant"), "default");
        QCOMPARE(tagsOf("one.octant hero.octant"), "one,hero-walk,hero-gone");
    }

    void aSheetTakesTheChoicesBeforeEachFile()
    {
        const QString line =
            "-b --format json-array one.octant --split-layers --frame-range \"'[1, 2]'\" "
            "hero.octant --split-tags --sheet new/s.png --list-tags";
        const Run run = octantWith(line);
        QStringList names;
        for (const auto &frame : run.json()["frames"].toArray())
            names.append(frame.toObject().value("filename").toString());
        QCOMPARE(names.join(','), "one.octant,hero (body) 0.octant,hero (body) 1.octant,"
                                  "hero (hat) 0.octant,hero (hat) 1.octant");
        const QJsonObject meta = run.json()["meta"].toObject();
        QCOMPARE(meta["image"].toString(), "s.png");
        QVERIFY(meta.contains("frameTags") && !meta.contains("layers"));
        QCOMPARE(opened("new/s.png").size, QSize(16, 10));

        const QByteArray picture = contentsOf("new/s.png");
        QCOMPARE(octantWith(line + " --data d/s.json").output, "");
        QCOMPARE(contentsOf("d/s.json"), run.output.toUtf8());
        QCOMPARE(contentsOf("new/s.png"), picture);
        QVERIFY(octantWith("-b one.octant --data=").json()["frames"].isObject());
    }
};

QTEST_GUILESS_MAIN(TestBatch)
#include "tst_batch.moc"
