#include "document/compositor.h"
#include "formats/codecs/manifest.h"
#include "fuzz/seeds.h"

#include <QJsonDocument>
#include <QTest>

using namespace octant;

class TestShapeFiles : public QObject
{
    Q_OBJECT

    static Encoded encode(const Sprite &sprite, const QString &path,
                          const ExportOptions &options = {})
    {
        Progress progress;
        return *encodeSprite(sprite, path, options, progress);
    }

    static Sprite reopened(const Encoded &saved)
    {
        return decodeSprite(saved.files.front().bytes)->sprite;
    }

    static Result<Loaded> drawing(const QByteArray &body, std::optional<QSize> size = {})
    {
        return decodeSprite(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 3'>" + body + "</svg>", size);
    }

    // Black is '#', a hole is '.', and any other colour is 'o'.
    static QByteArray rowsOf(const Result<Loaded> &loaded)
    {
        if (!loaded)
            return loaded.error().message.toUtf8();
        const QImage picture = flatten(loaded->sprite, 0);
        const QHash<QRgb, char> letters{{0, '.'}, {0xff000000, '#'}};
        QByteArrayList rows(picture.height());
        for (int y = 0; y < picture.height(); ++y) {
            for (const QRgb pixel : rowOf(picture, y))
                rows[y] += letters.value(pixel, 'o');
        }
        return rows.join(' ');
    }

private slots:
    void svgTakesPixelsByTheirCentres()
    {
        QCOMPARE(rowsOf(drawing("<rect x='.6' y='.4' width='2' height='1'/>")), ".##. .... ....");
        QCOMPARE(rowsOf(drawing("<path d='M.5 1.5h3' stroke='currentColor' stroke-width='.1'/>")),
                 ".... #### ....");
        QCOMPARE(rowsOf(drawing("<path d='M0 1h3' stroke='black' stroke-width='2'/>")),
                 "###. ###. ....");
        QCOMPARE(
            rowsOf(drawing("<rect x='.5' y='.5' width='3' height='2' fill='red' stroke='black'/>")),
            "#### #oo# ####");
        QCOMPARE(rowsOf(drawing(
                     "<style>.a{fill:red}</style><rect class='a' width='50%' height='100%'/>")),
                 "oo.. oo.. oo..");
        QCOMPARE(rowsOf(drawing("<rect id='a' width='1' height='1'/><use href='#a' x='2'/>")),
                 "#.#. .... ....");
        QCOMPARE(rowsOf(drawing("<rect width='4' height='3'/>", QSize(6, 3))),
                 ".####. .####. .####.");
    }

    void svgDotsShowByTheirCaps()
    {
        for (const QByteArray dot :
             {"path d='M1 1h0'", "path d='M1 1z'", "line x1='1' y1='1' x2='1' y2='1'"}) {
            const QByteArray start = '<' + dot + " stroke='black' stroke-width='2'";
            QCOMPARE(rowsOf(drawing(start + " stroke-linecap='round'/>")), "##.. ##.. ....");
            QCOMPARE(rowsOf(drawing(start + "/>")), ".... .... ....");
        }
    }

    void svgLinesBetweenPixelsStaySymmetric()
    {
        QCOMPARE(rowsOf(drawing("<rect width='4' height='3' fill='none' stroke='black'/>")),
                 "#### #..# ####");
    }

    void svgSaysWhatItCannotDraw()
    {
        const QList<std::pair<QByteArray, QString>> cases{
            {"<text>a</text>", "text"},
            {"<image href='a.png'/>", "images"},
            {"<use href='a.svg#b'/>", "other files"},
            {"<g style='filter:blur(2px)'/>", "filters"},
            {"<g clip-path='url(#a)'/>", "clip paths"},
            {"<symbol/>", "<symbol>"},
            {"<g fill='hsl(0,0%,0%)'/>", "hsl"},
            {"<linearGradient id='g'><stop stop-color='red'/></linearGradient><circle r='2' fill='url(#g)'/>",
             "Gradients"}};
        for (const auto &[body, word] : cases)
            QVERIFY2(drawing(body)->losses.join(' ').contains(word), body);
        const Result<Loaded> plain = drawing("<title>a</title><circle r='2'/>");
        QCOMPARE(plain->losses, QStringList());
        QVERIFY(!plain->lostByRewriting.isEmpty());
    }

    void svgPastALimitIsRefused()
    {
        QByteArray copies = "<g id='0'/>";
        for (int level = 1; level < 8; ++level)
            copies +=
                "<g id='" + QByteArray::number(level) + "'>"
                + QByteArray("<use href='#" + QByteArray::number(level - 1) + "'/>").repeated(20)
                + "</g>";
        const QByteArrayList bodies{copies, "<g id='a'><use href='#a'/></g>", "<circle r='1e6'/>",
                                    QByteArray("<g>").repeated(99)
                                        + QByteArray("</g>").repeated(99)};
        for (const QByteArray &body : bodies)
            QVERIFY2(drawing(body).error().message.contains("limit"), body.left(40));
        QVERIFY(!drawing({}, QSize(99'999, 1)));
    }

    void ourOwnSvgOpensWithTheSamePixels()
    {
        Sprite alphas = Sprite::blank({256, 1});
        QImage ramp = flatten(alphas, 0);
        for (int x = 1; x < 256; ++x)
            ramp.setPixel(x, 0, qRgba(x, 255 - x, 7, x));
        alphas.setPixels(0, 0, Bitmap(ramp));
        ExportOptions paths;
        paths.paths = true;
        for (const Sprite &sprite : {shapeSeed(), richSprite(), detailedSeed(), alphas}) {
            QCOMPARE(flatten(reopened(encode(sprite, "a.svg")), 0), flatten(sprite, 0));
            QCOMPARE(flatten(reopened(encode(sprite, "a.svgz")), 0), flatten(sprite, 0));
            QCOMPARE(flatten(reopened(encode(sprite, "a.svg", paths)), 0), flatten(sprite, 0));
        }
    }

    void editedPathsAreDrawnAsTheyAreNow()
    {
        Sprite sprite = drawing("<path d='M.5 1.5h3' stroke='black'/>")->sprite;
        sprite.layers[0].name = "<b>&\1";
        ExportOptions paths;
        paths.paths = true;
        QByteArray text = encode(sprite, "a.svg", paths).files.front().bytes;
        QVERIFY(text.contains("<title>&lt;b&gt;&amp;</title>"));
        QCOMPARE(rowsOf(decodeSprite(text.replace("L3.5 1.5", "L2.5 1.5"))), ".... ###. ....");
    }

    void theNativeFormatKeepsEveryField()
    {
        const Encoded saved = encode(shapeSeed(), "a.octant");
        QCOMPARE(saved.losses, QStringList());
        QVERIFY(reopened(saved) == shapeSeed());
    }

    void theReleasedFileWithShapesOpensWhole()
    {
        const Result<Loaded> loaded =
            openSprite(QStringLiteral(OCTANT_TESTS "/formats/version2-shapes.octant"));
        QVERIFY2(loaded && loaded->losses.isEmpty(), qPrintable(loaded.error().message));
        QVERIFY(loaded->sprite == shapeSeed());
    }

    void storedPixelsAreKept()
    {
        Sprite sprite = shapeSeed();
        Content content = sprite.layers[0].cels.content(0);
        content.pixels = Sprite::blank({2, 2}, 0xff123456).pixels(0, 0);
        sprite.layers[0].cels.setContent(0, content);
        Sprite opened = reopened(encode(sprite, "a.octant"));
        refreshShapes(opened);
        QCOMPARE(flatten(opened, 0), flatten(sprite, 0));
    }

    void otherFormatsGetThePixelsAndSaySo()
    {
        for (const char *path : {"a.png", "a.aseprite", "a.ora"}) {
            ExportOptions options;
            options.scale = 2;
            const Encoded saved = encode(shapeSeed(), path, options);
            QVERIFY2(saved.losses.join(' ').contains("become pixels"), path);
            QCOMPARE(flatten(reopened(saved), 0), flatten(shapeSeed(), 0).scaled(32, 32));
        }
    }

    void framesCutFromTheirKeysStayAsTheyLook()
    {
        Sprite sprite = shapeSeed();
        sprite.tags = {{.name = "end", .from = 1, .to = 2}};
        ExportOptions options;
        options.tag = 0;
        Sprite part = reopened(encode(sprite, "a.octant", options));
        refreshShapes(part);
        QCOMPARE(flatten(part, 0), flatten(sprite, 1));
    }

    void unsoundShapesAreRefused()
    {
        QList<Bitmap> bitmaps;
        const QByteArray json = Manifest::of(shapeSeed(), bitmaps).toJson();
        const auto opens = [&](const char *from, const char *to) {
            const QByteArray changed = QByteArray(json).replace(from, to);
            return bool(Manifest{QJsonDocument::fromJson(changed).object(), {}}.sprite(bitmaps));
        };
        QVERIFY(opens("[11,12]", "[11,13]"));
        QVERIFY(!opens(",[11,12]", ""));
        QVERIFY(!opens("[11,12]", "[11,9000000]"));
        QVERIFY(!opens("\"spokes\":3", "\"spokes\":0"));
        QVERIFY(!opens("\"width\":2.5", "\"width\":0"));
        QVERIFY(!opens("\"paths\":[", "\"paths\":[[],"));
    }
};

QTEST_GUILESS_MAIN(TestShapeFiles)
#include "tst_shapefiles.moc"
