#include "lesson/topics/line.h"
#include "ui/compare/curveview.h"
#include "ui/compare/plotview.h"
#include "ui/comparing.h"

using namespace octant;

class TestWorkedPanel : public QObject
{
    Q_OBJECT

private slots:
    void anOfferExplainsTheCurveUntilTheNextLine()
    {
        Editor editor;
        drawCurve(editor, {8, 4});
        QVERIFY(lessonOf(editor).comparison());
        push(editor, "offer0");
        QCOMPARE(editor.find<QLineEdit>("points")->text(), "(2, 30) (8, 4) (30, 5) (40, 30)");
        QVERIFY(verdict(editor).contains("(19.5, 10.875)"));
        QVERIFY(editor.find<PlotView>()->isVisible());

        editor.key("L");
        editor.drag({{50, 50}, {60, 53}});
        QCOMPARE(lessonOf(editor).figure(), lineFigure({50, 50}, {60, 53}));
        QVERIFY(!editor.find<QWidget>("offer0")->isVisible());
    }

    void aChosenCurveIsTypedDraggedAndDrawn()
    {
        Editor editor;
        QTest::keyClick(editor.find<QComboBox>("shape"), Qt::Key_End);
        editor.type("points", "0 0, 4 8, 8 0.5");
        editor.type("parameter0", "2");
        QVERIFY(verdict(editor).contains("from 0 to 1"));
        editor.type("parameter0", "1/2");
        QVERIFY(verdict(editor).contains("(4, 4.125)"));
        QTest::keyClick(editor.find<QSlider>("parameterSlider0"), Qt::Key_Right);
        QCOMPARE(editor.find<QLineEdit>("parameter0")->text(), "0.51");

        editor.type("points", "0 0 4 8 8 0");
        editor.type("parameter0", "0.5");
        auto *plot = editor.find<PlotView>();
        const auto dragInPlot = [plot](Point from, Point to) {
            const QPoint end = plot->positionOf(to).toPoint();
            QTest::mousePress(plot, Qt::LeftButton, {}, plot->positionOf(from).toPoint());
            QTest::mouseMove(plot, end);
            QTest::mouseRelease(plot, Qt::LeftButton, {}, end);
        };
        dragInPlot({4, 4}, {2, 3});
        QCOMPARE(editor.find<QLineEdit>("parameter0")->text(), "0.25");
        dragInPlot({4, 8}, {5, 6});
        QCOMPARE(editor.find<QLineEdit>("points")->text(), "(0, 0) (5, 6) (8, 0)");

        editor.canvas().setFocus();
        drawCurve(editor, {9, 4});
        QCOMPARE(lessonOf(editor).figure().point(1), (Point{9, 4}));
        QCOMPARE(lessonOf(editor).figure().parameters.front(), Fraction(1, 4));
    }

    void aCurveShowsExactBesideCleanUntilALineIsDrawn()
    {
        Editor editor;
        auto *curves = editor.find<CurveView>();
        QVERIFY(!curves->isVisible());
        editor.trigger("tool.ellipse");
        editor.drag({{1, 1}, {10, 9}});
        QVERIFY(!curves->isVisible());
        push(editor, "curves");
        QVERIFY(curves->isVisible());
        QVERIFY(curves->pixels(Fit::Nearest) == outline(Ellipse{{1, 1, 10, 9}}));
        QVERIFY(curves->pixels(Fit::Clean) == cleanOutline(Ellipse{{1, 1, 10, 9}}));

        editor.trigger("tool.line");
        editor.drag({{1, 20}, {10, 24}});
        QVERIFY(editor.find<PlotView>()->isVisible() && !curves->isVisible());
        editor.trigger("tool.curve");
        editor.drag({{2, 28}, {25, 14}});
        QVERIFY(curves->isVisible() && !editor.find<PlotView>()->isVisible());
    }
};

QTEST_MAIN(TestWorkedPanel)
#include "tst_workedpanel.moc"
