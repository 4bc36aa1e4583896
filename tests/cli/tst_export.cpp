#include "document/compositor.h"
#include "helpers/program.h"
#include "helpers/sprites.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

using namespace octant;

class TestExport : public QObject
{
    Q_OBJECT

    QString path(const QString &name) const { return m_folder.filePath(name); }
    Run exportTo(const QString &name, const QStringList &options = {}) const
    {
        return Run(QStringList{"export", path("in.PNG"), path(name)} + options);
    }
    Sprite opened(const QString &name) const { return openSprite(path(name))->sprite; }

    QTemporaryDir m_folder;

private slots:
    // The content counts, not the extension.
    void initTestCase() { withContents(path("in.PNG"), encoded(richSprite(), "octant")); }

    void aStillFormatGetsTheFirstFrameAndSaysWhatItDrops()
    {
        const Run run = exportTo("still.bmp");
        QCOMPARE(run.exitCode, 0);
        for (const char *loss : {"no layers", "first of 3 frames", "white"})
            QVERIFY2(run.errors.contains(loss), qPrintable(run.errors));
        QCOMPARE(flatten(opened("still.bmp"), 0),
                 onBackground(flatten(richSprite(), 0), 0xffffffff));
    }

    void anSvgIsDrawnAtTheSizeAskedFor()
    {
        withContents(path("in.svg"), "<svg viewBox='0 0 2 1'><rect width='1' height='1'/></svg>");
        const auto convert = [&](const QString &name, const QStringList &options) {
            return Run(QStringList{"export", path("in.svg"), path(name)} + options);
        };
        QCOMPARE(convert("drawn.png", {"--size", "8x4"}).errors, "");
        QCOMPARE(opened("drawn.png").size, QSize(8, 4));
        QCOMPARE(opened("drawn.png").pixels(0, 0).bounds(), Rect::ofSize(4, 4));
        QCOMPARE(convert("paths.svg", {"--paths"}).errors, "");
        QCOMPARE(opened("paths.svg").layers[0].kind, LayerKind::Shapes);

        QVERIFY(convert("drawn.png", {"--size", "8x"}).errors.contains("not a size"));
        QVERIFY(convert("drawn.png", {"--paths"}).errors.contains(".svg"));
        QVERIFY(convert("in.svg", {}).errors.contains("vector drawing"));
        QVERIFY(exportTo("a.png", {"--size", "8x4"}).errors.contains("Only an SVG"));
    }

    void framesTagsLayersAndBackgroundsAreChosen()
    {
        QCOMPARE(exportTo("a.png", {"--frame", "1", "--layer", "hidden", "--background", "#010203"})
                     .errors,
                 "");
        QCOMPARE(
            flatten(opened("a.png"), 0),
            onBackground(richSprite().pixels(3, 1).toImage(richSprite().bounds()), 0xff010203));
        QCOMPARE(exportTo("a.gif", {"--tag", richSprite().tags[0].name}).exitCode, 0);
        QCOMPARE(opened("a.gif").durations, (QList{250, 40}));
        QCOMPARE(exportTo("a.aseprite", {"--scale", "2"}).exitCode, 0);
        QCOMPARE(flatten(opened("a.aseprite"), 2).pixel(7, 7),
                 flatten(richSprite(), 2).pixel(3, 3));

        QVERIFY(exportTo("b.png", {"--frame", "3"}).errors.contains("0 to 2"));
        QVERIFY(exportTo("b.png", {"--layer", "Sky"}).errors.contains("Ground"));
        QVERIFY(!QFile::exists(path("b.png")));
    }

    void aSequenceIsNumbered()
    {
        QCOMPARE(exportTo("walk.png", {"--sequence"}).exitCode, 0);
        QCOMPARE(QImage(path("walk_2.png")), flatten(richSprite(), 2));
    }

    void severalSpritesShareOnePackedSheet()
    {
        withContents(path("other.octant"), encoded(fullSprite(), "octant"));
        const QStringList words{"export",         path("in.PNG"),   path("other.octant"),
                                path("both.png"), "--sheet",        "--pack",
                                "--trim",         "--power-of-two", "--split",
                                "layers",         "--data",         path("both.json")};
        QCOMPARE(Run(words).exitCode, 0);
        const QByteArray first = contentsOf(path("both.png")) + contentsOf(path("both.json"));
        QCOMPARE(QJsonDocument::fromJson(contentsOf(path("both.json")))["frames"].toArray().size(),
                 10);
        QCOMPARE(Run(words).exitCode, 0);
        QCOMPARE(contentsOf(path("both.png")) + contentsOf(path("both.json")), first);

        QVERIFY(Run(words.first(4)).errors.contains("Only a sheet"));
        QVERIFY(Run(words + QStringList{"--columns", "2"}).errors.contains("“rows”"));
        QVERIFY(Run(words + QStringList{"--data", path("other.octant")}).exitCode == 2);
        QCOMPARE(opened("other.octant"), fullSprite());
    }

    void aSheetMatchesItsData()
    {
        QCOMPARE(exportTo("sheet.png", {"--sheet", "--columns", "2", "--padding", "3", "--data",
                                        path("sheet.json"), "--by-name"})
                     .exitCode,
                 0);
        const QJsonDocument data = QJsonDocument::fromJson(contentsOf(path("sheet.json")));
        const QImage sheet(path("sheet.png"));
        QCOMPARE(sheet.size(), QSize(35, 27));
        QCOMPARE(data["meta"]["image"], "sheet.png");
        QCOMPARE(data["meta"]["frameTags"][0]["name"], richSprite().tags[0].name);
        for (int frame = 0; frame < 3; ++frame) {
            const QJsonValue box = data["frames"][QString("in %1.PNG").arg(frame)]["frame"];
            QCOMPARE(
                sheet.copy(box["x"].toInt(), box["y"].toInt(), box["w"].toInt(), box["h"].toInt()),
                flatten(richSprite(), frame));
        }
        QCOMPARE(exportTo("sheet.png", {"--sheet", "--data", path("nowhere/sheet.json")}).exitCode,
                 2);
        QCOMPARE(QImage(path("sheet.png")), sheet);
    }

    void aCancelledExportWritesNothing()
    {
        Progress progress;
        progress.cancel();
        for (const char *name : {"c.gif", "c.png", "c.aseprite", "c.octant"}) {
            QVERIFY(exportSprite(richSprite(), path(name), {}, progress)
                        .error()
                        .message.contains("cancelled"));
            QVERIFY(!QFile::exists(path(name)));
        }
    }

    void aPaletteIsTakenFromASprite()
    {
        QCOMPARE(Run({"palette", path("in.PNG"), path("p.hex")}).exitCode, 0);
        QCOMPARE(contentsOf(path("p.hex")), "000000\nff8000\nffffff\n");
    }
};

QTEST_GUILESS_MAIN(TestExport)
#include "tst_export.moc"
