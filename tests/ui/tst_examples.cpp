#include "document/compositor.h"
#include "document/shapelayer.h"
#include "examples/examples.h"
#include "formats/opening.h"
#include "helpers/editor.h"

using namespace octant;

class TestExamples : public QObject
{
    Q_OBJECT

    static void addExampleRows()
    {
        QTest::addColumn<QString>("action");
        QTest::addColumn<QString>("hint");
        for (const Example &example : exampleTable())
            QTest::newRow(qPrintable(example.id)) << "file.example." + example.id << example.hint;
    }

private slots:
    void opensAsAnUntitledCopy_data() { addExampleRows(); }
    void opensAsAnUntitledCopy()
    {
        QFETCH(QString, action);
        QFETCH(QString, hint);
        Editor editor;
        editor.trigger(action);
        QVERIFY(editor.document().state().isSound());
        QVERIFY(editor.document().origin().path.isEmpty());
        QVERIFY(!editor.document().isModified());
        QCOMPARE(editor.window().statusBar()->currentMessage(), hint);

        const Sprite original = editor.sprite();
        QVERIFY(!original.tags.isEmpty());
        for (int frame = 0; frame < original.frameCount(); ++frame) {
            const QImage picture = flatten(original, frame);
            for (int y = 0; y < picture.height(); ++y) {
                for (const QRgb pixel : rowOf(picture, y))
                    QVERIFY(original.palette.contains(pixel));
            }
        }

        editor.drag({{2, 2}, {20, 9}});
        QVERIFY(editor.sprite() != original);
        editor.trigger(action);
        QCOMPARE(editor.workspace().documents().size(), 2);
        QVERIFY(editor.sprite() == original);
    }

    void survivesSavingAndReopening_data() { addExampleRows(); }
    void survivesSavingAndReopening()
    {
        QFETCH(QString, action);
        Editor editor;
        editor.trigger(action);
        editor.chooseFile(editor.path("copy.octant"));
        editor.key("Ctrl+S");
        const Result<Loaded> loaded = openSprite(editor.path("copy.octant"));
        QVERIFY(loaded);
        QVERIFY(loaded->sprite == editor.sprite());
    }

    void inBetweensFollowTheirKey()
    {
        for (const char *action : {"file.example.sword", "file.example.slime"}) {
            Editor editor;
            editor.trigger(action);
            const int layer = editor.document().state().layer;
            QVERIFY(shapeCelOf(editor.sprite(), layer, 1).isInBetween);
            const Bitmap before = editor.sprite().pixels(layer, 1);
            QVERIFY(before != editor.sprite().pixels(layer, 0));
            for (const char *key : {"V", "Ctrl+A", "Shift+Up"})
                editor.key(key);
            QVERIFY(editor.sprite().pixels(layer, 1) != before);
        }
    }

    void theLanternHasCurvesToEdit()
    {
        const State state = examples::lantern();
        const ShapeCel cel = shapeCelOf(state.sprite, state.layer, state.frame);
        QVERIFY(std::ranges::count(cel.shapes, DrawnShape::Kind::Curve, &DrawnShape::kind) > 0);
    }

    void drawingOnGrassChangesEveryTileOfIt()
    {
        Editor editor;
        editor.trigger("file.example.islands");
        const Point onTheOtherIsland{91, 42};
        const QRgb grass = editor.pixel(onTheOtherIsland);
        editor.click({19, 42});
        QVERIFY(editor.pixel(onTheOtherIsland) != grass);
        QCOMPARE(editor.pixel(onTheOtherIsland), editor.pixel({19, 42}));
    }
};

QTEST_MAIN(TestExamples)
#include "tst_examples.moc"
