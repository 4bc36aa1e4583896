#include "helpers/editor.h"
#include "raster/line.h"

#include <QtWidgets>

using namespace octant;

class TestDrawing : public QObject
{
    Q_OBJECT

private slots:
    void releaseCommitsExactlyTheRubberBand()
    {
        Editor editor;
        editor.key("L");
        editor.press({1, 1});
        for (const Point to : {Point{40, 9}, Point{-30, 200}, Point{5, 3}}) {
            editor.move(to);
            QCOMPARE(editor.painted(), Region::of(Line({1, 1}, to), editor.sprite().bounds()));
        }
        editor.release();
        const Region drawn = editor.painted();
        QCOMPARE(picture(drawn), "#....\n"
                                 ".##..\n"
                                 "...##\n");
        editor.key("Ctrl+Z");
        QVERIFY(editor.painted().isEmpty());
        QVERIFY(!editor.document().isModified());
        editor.key("Ctrl+Y");
        QCOMPARE(editor.painted(), drawn);
    }

    void escapeCancelsADrag()
    {
        Editor editor;
        for (const char *tool : {"L", "B"}) {
            editor.key(tool);
            editor.press({1, 1});
            editor.move({20, 20});
            editor.key("Esc");
            editor.move({30, 20});
            editor.release();
            QVERIFY(editor.painted().isEmpty());
            QVERIFY(!editor.document().history().canUndo());
        }
    }

    void aFlickLeavesNoGapAndTheEraserTakesItBack()
    {
        Editor editor;
        const QList<Point> route{{2, 2}, {60, 11}, {-9, 50}, {30, 63}};
        editor.key("B");
        editor.drag(route);
        Region expected;
        for (qsizetype i = 1; i < route.size(); ++i)
            expected =
                expected.united(Region::of(Line(route[i - 1], route[i]), editor.sprite().bounds()));
        QCOMPARE(editor.painted(), expected);
        editor.key("E");
        editor.drag(route);
        QVERIFY(editor.painted().isEmpty());
    }

    void eachButtonPaintsItsColourOncePerStroke()
    {
        Editor editor;
        editor.key("B");
        editor.type("hex", "#10203080");
        editor.drag({{2, 2}, {9, 2}, {2, 2}});
        editor.drag({{2, 4}}, Qt::RightButton);
        QCOMPARE(editor.pixel({5, 2}), 0x80102030U);
        QCOMPARE(editor.pixel({2, 4}), 0xffffffffU);
        editor.key("X");
        editor.click({2, 6});
        QCOMPARE(editor.pixel({2, 6}), 0xffffffffU);
    }

    void aLostReleaseEndsTheStroke()
    {
        Editor editor;
        editor.key("B");
        editor.press({2, 2});
        editor.send(QEvent::MouseMove, editor.positionOf({30, 30}), Qt::NoButton, {});
        QCOMPARE(editor.painted().area(), 1);
        QVERIFY(editor.document().isModified());
    }
};

QTEST_MAIN(TestDrawing)
#include "tst_drawing.moc"
