#include "helpers/editor.h"
#include "ui/compare/comparepanel.h"
#include "ui/compare/plotview.h"

#include <QtWidgets>

using namespace octant;

class TestComparePanel : public QObject
{
    Q_OBJECT

    static void typeNumbers(Editor &editor, const QStringList &numbers)
    {
        for (int i = 0; i < numbers.size(); ++i)
            editor.type(QString("number%1").arg(i), numbers[i]);
    }

    static QString verdict(Editor &editor) { return editor.find<QLabel>("verdict")->text(); }
    static Lesson &lessonOf(Editor &editor) { return editor.find<ComparePanel>()->lesson(); }

private slots:
    void beginsWithTheClassicLineThenFollowsTheRubberBand()
    {
        Editor editor;
        const QAbstractItemModel *table = editor.find<QTableView>("table")->model();
        QCOMPARE(table->rowCount(), 11);
        QCOMPARE(table->index(3, 1).data().toString(), "−2");
        QCOMPARE(table->index(3, 2).data().toString(), "(23, 12)");
        QCOMPARE(table->index(3, 3).data().toString(), "12.4");
        QCOMPARE(verdict(editor), "Identical: Bresenham and DDA choose the same 11 pixels.");

        editor.key("L");
        editor.press({0, 1});
        editor.move({2, 0});
        QVERIFY(verdict(editor).startsWith("1 of 3 pixels differs by a tie"));
        editor.release();
        QCOMPARE(lessonOf(editor).figure(), Figure::line({0, 1}, {2, 0}));
    }

    void aBadNumberIsNamedAndTheLineStays()
    {
        Editor editor;
        typeNumbers(editor, {"-2", "-5", "1", "-1"});
        QCOMPARE(lessonOf(editor).figure(), Figure::line({-2, -5}, {1, -1}));
        editor.type("number2", "1x");
        QVERIFY(verdict(editor).contains("X1 must be a whole number"));
        QCOMPARE(lessonOf(editor).figure(), Figure::line({-2, -5}, {1, -1}));
        editor.type("number2", "1000001");
        QVERIFY(verdict(editor).contains("limit"));
    }

    void rowsAndPixelsSelectEachOther()
    {
        Editor editor;
        auto *table = editor.find<QTableView>("table");
        auto *plot = editor.find<PlotView>();
        const QImage unmarked = plot->grab().toImage();
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(2, 0)).center());
        QCOMPARE(plot->plot().current, 2);
        QVERIFY(plot->grab().toImage() != unmarked);
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->positionOf({27, 16}).toPoint());
        QCOMPARE(table->selectionModel()->selectedRows().value(0).row(), 7);
    }

    void differencesShowOnTheCanvasOnlyWhenAsked()
    {
        Editor editor;
        const QImage plain = editor.canvas().grab().toImage();
        typeNumbers(editor, {"0", "0", "12", "2"});
        QCOMPARE(editor.canvas().grab().toImage(), plain);
        QTest::mouseClick(editor.find<QToolButton>("marks"), Qt::LeftButton);
        QCOMPARE(editor.canvas().grab().toImage().pixel(editor.positionOf({9, 1}).toPoint()),
                 SecondColour);
        QVERIFY(editor.painted().isEmpty());
    }
};

QTEST_MAIN(TestComparePanel)
#include "tst_comparepanel.moc"
