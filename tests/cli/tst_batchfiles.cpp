#include "cli/batching.h"

using namespace octant;

class TestBatchFiles : public QObject
{
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

private slots:
    void init() { enterWithSprites(m_folder.emplace()); }
    void cleanup() { QDir::setCurrent(QDir::tempPath()); }

    void filesAreNamedAsAsepriteNamesThem_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("files");
        const auto row = [](const char *line, const char *files) {
            QTest::newRow(line) << line << files;
        };
        row("-b one.octant --save-as new/deep/a7.png", "new/deep/a7.png");
        row("hero.octant -save-as=a.png -batch", "a1.png,a2.png,a3.png,a4.png");
        row("-b hero.octant --ignore-empty --save-as a08.png", "a08.png,a09.png,a10.png");
        row("-b hero.octant --save-as {tag}.png", "gone.png,walk1.png,walk2.png,walk3.png");
        row("-b hero.octant --tag walk --save-as {tag}-0.png", "walk-0.png,walk-1.png,walk-2.png");
        row("-b hero.octant --save-as {group}/{layer}.gif", "_/body.gif,kit/hat.gif");
        row("-b --split-layers --frame-range 0,1 hero.octant --save-as a.png",
            "a (body) 0.png,a (body) 1.png,a (hat) 0.png,a (hat) 1.png");
        row("-b --split-tags hero.octant --save-as a.gif", "a #gone.gif,a #walk.gif");
        row("-b --oneframe hero.octant --split-grid --save-as a.png", "a1.png,a2.png");
        row("-b hero.octant --filename-format {path}/{title}-{slice}.{extension} --save-as o/a.gif",
            "o/a-box.gif");
        row("-b hero.octant one.octant --save-as {title}.gif", "hero.gif,one.gif");
        row("-b hero.octant --save-as a{title}.gif one.octant --save-as b{title}.gif",
            "ahero.gif,bone.gif");
        row("-b -p hero.octant --save-as new/a.png --sheet s.png", "");
        row("export hero.octant a.gif --split layers", "a (body).gif,a (hat).gif");
        row("export hero.octant {tag}/{frame01}.png --tag walk",
            "walk/01.png,walk/02.png,walk/03.png");
        row("export hero.octant {mine}.png", "{mine}.png");
    }

    void filesAreNamedAsAsepriteNamesThem()
    {
        QFETCH(QString, line);
        QFETCH(QString, files);
        const Run run = octantWith(line);
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        QCOMPARE(written(), files);
    }

    void aMistakeIsNamedAndNothingIsWritten_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *options, const char *cause) {
            QTest::newRow(options) << options << cause;
        };
        row("--script a.lua", "--script is not supported");
        row("--shell", "--shell is not supported");
        row("--sheat a.png", "--sheat");
        row("--trim=yes", "takes no value");
        row("--sheet", "needs a value");
        row("--scale 0", "above 0");
        row("--scale nan", "above 0");
        row("--scale 9999", "16");
        row("--crop 1,2,3", "width and height");
        row("--frame-range 9,9 --save-as b.png", "no frame 9");
        row("--sheet-type round", "packed");
        row("--layer cape --save-as b.png", "body, kit");
        row("--tag run --save-as b.png", "walk, gone");
        row("--slice lid --save-as b.png", "box");
        row("--save-as {layer}{fram}.png", "{fram}");
        row("--split-layers --save-as b{frame}.png", "b0.png");
        row("--save-as ./good.gif", "Two of the files");
        row("--save-as b.xyz", ".png");
        row("missing.png", "missing.png");
        row("--oneframe hero.octant --save-as hero.octant", "It is the input");
        row("--layer body --save-as hero.octant", "It is the input");
        row("--scale 0.5 --save-as hero.octant", "made smaller");
        row("--color-mode grayscale --save-as hero.octant", "colour mode");
        row("one.octant --save-as hero.octant", "It is the input");
        row("--sheet hero.octant", "It is the input");
        row("--data new/../hero.octant", "It is the input");
    }

    void aMistakeIsNamedAndNothingIsWritten()
    {
        QFETCH(QString, options);
        QFETCH(QString, cause);
        const Run run = octantWith("-b hero.octant --save-as good.gif " + options);
        QCOMPARE(run.exitCode, 2);
        QVERIFY2(run.errors.contains(cause), qPrintable(run.errors));
        QCOMPARE(written(), "");
        QCOMPARE(opened("hero.octant"), hero());
    }

    void namesFromTheSpriteStayInTheFolder()
    {
        Sprite sprite = hero();
        sprite.layers = {dotLayer("..", 0, Red), dotLayer("../{tag}", 0, Red),
                         dotLayer("/a\\b", 0, Red), dotLayer("", 0, Red)};
        withContents("odd.octant", encoded(sprite, "octant"));
        QCOMPARE(octantWith("-b odd.octant --save-as o/{layer}/a.gif").exitCode, 0);
        QCOMPARE(written(), "o/.._{tag}/a.gif,o/__/a.gif,o/_a_b/a.gif,o/a.gif");
    }

    void whatASplitLeavesOutIsSaid()
    {
        QVERIFY(octantWith("-b one.octant --save-as a{tag}.png").errors.contains("no tags"));
        Sprite sprite = hero();
        sprite.tags.removeFirst();
        withContents("few.octant", encoded(sprite, "octant"));
        QVERIFY(octantWith("-b few.octant --save-as {tag}.png").errors.contains("left out: 3"));
    }

    void bracesInAFolderThatExistsAreNoPlaceholder()
    {
        QVERIFY(QDir().mkdir("{layer}"));
        QCOMPARE(octantWith("export hero.octant {layer}/a.gif").exitCode, 0);
        QCOMPARE(written(), "{layer}/a.gif");
    }

    void aForgottenOutputNameDestroysNoSprite()
    {
        const Sprite plain = Sprite::blank({3, 3}, Red);
        QList<Sprite> sprites(4, plain);
        sprites[0] = hero();
        sprites[1].layers.append(plain.layers.front());
        sprites[2].tags = {{"still", 0, 0}};
        sprites[3].slices = hero().slices;
        for (const Sprite &sprite : std::as_const(sprites)) {
            const QByteArray bytes = encoded(sprite, "aseprite");
            withContents("z.aseprite", bytes);
            for (const char *line : {"export one.octant z.aseprite --sheet --data s.json",
                                     "export --data z.aseprite one.octant s.png --sheet",
                                     "-b --sheet z.aseprite one.octant --data s.json",
                                     "-b --sheet s.png --data z.aseprite one.octant"}) {
                QVERIFY2(octantWith(line).errors.contains("name missing"), line);
                QCOMPARE(contentsOf("z.aseprite"), bytes);
                QCOMPARE(written(), "z.aseprite");
            }
        }
        const QByteArray picture = encoded(plain, "png");
        for (const char *name : {"a.png", "b.png", "c.png", "d.tres"})
            withContents(name, picture);
        for (const char *line :
             {"export a.png b.png c.png --sheet", "-b --sheet c.png a.png b.png",
              "-b --data c.png a.png", "export a.png s.png --sheet --godot d.tres"})
            QVERIFY2(octantWith(line).errors.contains("name missing"), line);
        QCOMPARE(contentsOf("c.png"), picture);
        QCOMPARE(contentsOf("d.tres"), picture);
    }

    void aSheetReplacesAnEarlierOneInEveryFormat()
    {
        for (const Format &format : allFormats()) {
            if (!format.canWrite())
                continue;
            const QString name = "s." + format.extensions.front();
            for (const QString &line :
                 {"export hero.octant one.octant " + name + " --sheet --data s.json --godot s.tres",
                  "-b hero.octant --data s.json --sheet " + name}) {
                for (int round = 0; round < 2; ++round) {
                    const Run run = octantWith(line);
                    QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
                }
            }
        }
    }

    void aSheetOrItsDataMayGoToAStream()
    {
        for (const QString start :
             {"-b hero.octant --sheet %1 --data %2", "export hero.octant %1 --sheet --data %2"}) {
            QCOMPARE(octantWith(start.arg("/dev/null", "/dev/null")).exitCode, 0);
            QVERIFY(octantWith(start.arg("/dev/null", "/dev/stdout")).json().contains("frames"));
            QVERIFY(octantWith(start.arg("/dev/stdout", "/dev/null")).output.contains("PNG"));
            QCOMPARE(written(), "");
            QCOMPARE(octantWith(start.arg("s.png", "/dev/stdout"))
                         .json()
                         .value("meta")[u"image"]
                         .toString(),
                     "s.png");
            QVERIFY(QFile::remove("s.png"));
            QCOMPARE(octantWith(start.arg("s.png", "/dev/null")).output, "");
            QVERIFY(QFile::remove("s.png"));
        }

        QProcess appending;
        appending.setStandardOutputFile(withContents("log", "earlier"), QIODevice::Append);
        appending.start(programPath(), {"-b", "one.octant", "--data", "/dev/stdout"});
        QVERIFY(appending.waitForFinished());
        QVERIFY(contentsOf("log").startsWith("earlier{"));
    }

    void onlyWhatIsUnexpectedGetsARemark_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("remark");
        const auto row = [](const char *line, const char *remark) {
            QTest::newRow(line) << line << remark;
        };
        row("-b hero.octant --save-as a.png", "");
        row("-b hero.octant --save-as a.webp", "");
        row("-b hero.octant --save-as a.gif", "durations were rounded");
        row("-b hero.octant --sheet a.png", "");
        row("export hero.octant a.png --sheet", "");
        row("export hero.octant a.png --sheet --phaser --data a.json", "");
        row("-b hero.octant --save-as a.jpg", "white");
        row("-b one.octant --save-as nn/{nope}.png", "{nope} is not a placeholder");
        row("-b one.octant --save-as A.png --save-as a.png", "only in case");
        row("export hero.octant a.png --sheet --phaser", "without --data");
        row("export hero.octant a.png --sheet --by-name", "without --data");
        row("export hero.octant a.png --sheet --frame-names {frame}", "without --data");
    }

    void onlyWhatIsUnexpectedGetsARemark()
    {
        QFETCH(QString, line);
        QFETCH(QString, remark);
        const Run run = octantWith(line);
        QCOMPARE(run.exitCode, 0);
        QVERIFY2(remark.isEmpty() ? run.errors.isEmpty() : run.errors.contains(remark),
                 qPrintable(run.errors));
    }

    void anExpectedLossStillProtectsAnInput()
    {
        Sprite layered = Sprite::blank({2, 2}, Red);
        layered.layers.append(layered.layers.front());
        withContents("misnamed.png", encoded(layered, "octant"));
        const Run run = octantWith("-b misnamed.png --save-as misnamed.png");
        QCOMPARE(run.exitCode, 2);
        QVERIFY(run.errors.contains("no layers"));
    }
};

QTEST_GUILESS_MAIN(TestBatchFiles)
#include "tst_batchfiles.moc"
