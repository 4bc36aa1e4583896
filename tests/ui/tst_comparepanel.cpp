#include "handouts/choicepainter.h"
#include "lesson/topics/circle.h"
#include "lesson/topics/ellipse.h"
#include "lesson/topics/line.h"
#include "raster/shapes.h"
#include "ui/compare/plotview.h"
#include "ui/comparing.h"

using namespace octant;

class TestComparePanel : public QObject
{
    Q_OBJECT

private slots:
    void stepsByButtonsAndKeysEvenThroughAMillion()
    {
        Editor editor;
        openPage(editor, 1);
        push(editor, "forward");
        QTest::keyClick(editor.find<QSlider>("slider"), Qt::Key_Right);
        QTest::keyClick(editor.find<QSlider>("slider"), Qt::Key_Right);
        QCOMPARE(label(editor, "sentence"), "p = −2 < 0, so y stays; next p = −2 + 16 = 14.");
        QVERIFY(editor.find<QListWidget>("code")->item(2)->text().startsWith("▸   if p < 0"));
        push(editor, "play");
        QTRY_VERIFY(lessonOf(editor).current() > 4);
        push(editor, "play");

        typeNumbers(editor, {"0", "0", "1000000", "7"});
        QApplication::processEvents();
        push(editor, "last");
        QCOMPARE(label(editor, "position"), "1000000 / 1000000");
    }

    void theTwoDistanceLabelsKeepOffTheLineAndInThePlot()
    {
        for (const Point end : {Point{24, 44}, {-24, 44}, {44, 24}, {3, 9}, {-9, -3}}) {
            const auto trace = Trace::of(lineFigure({}, end), lineTopic().defaultMethod());
            for (int index = 1; index <= trace->steps(); ++index) {
                const Plot plot{.trace = trace.get(), .current = index, .explainsStep = true};
                const PlotFrame frame = plot.frameIn({0, 0, 400, 200}, QFont());
                const Choice choice = trace->choiceAt(index);
                const QLineF line(frame.toView(Point()), frame.toView(end));
                const auto [kept, moved] =
                    labelBoxes(frame, choice, {90, 16}, QPolygonF{{line.p1(), line.p2()}});
                for (int i = 0; i <= 1000; ++i) {
                    const QPointF onLine = line.pointAt(i / 1000.0);
                    QVERIFY(!kept.contains(onLine) && !moved.contains(onLine));
                }
                if (distanceLabels(frame, choice)[0].contains("d_lower"))
                    QVERIFY(frame.toView(choice.lower()).y() > frame.toView(choice.upper()).y());
                QVERIFY(!kept.intersects(moved));
                QVERIFY((kept | moved).left() >= frame.area.left());
                QVERIFY((kept | moved).right() <= frame.area.right());
            }
        }
    }

    void noDistanceIsNegative()
    {
        for (const Figure &figure : {ellipseFigure({}, {8, 6}), ellipseFigure({}, {3, 9}),
                                     circleFigure({5, 3}, 7), lineFigure({20, 10}, {30, 18})}) {
            const auto trace = Trace::of(figure, figure.topic->defaultMethod());
            const PlotFrame frame = Plot{.trace = trace.get()}.frameIn({0, 0, 400, 200}, QFont());
            for (int index = 1; index <= trace->steps(); ++index) {
                for (const QString &text : distanceLabels(frame, trace->choiceAt(index)))
                    QVERIFY(!text.contains(MinusSign));
            }
        }
    }

    void yIsUpExceptForAShapeOnTheCanvas()
    {
        Editor editor;
        const auto isUp = [&] { return editor.find<PlotView>()->plot().yUp; };
        QVERIFY(isUp());
        editor.key("L");
        editor.drag({{1, 1}, {9, 4}});
        QVERIFY(!isUp());
        QVERIFY(!editor.find<QToolButton>("yUp")->isChecked());
        editor.type("number0", "2");
        QVERIFY(isUp());
        push(editor, "yUp");
        editor.type("number0", "3");
        QVERIFY(!isUp());
    }

    void theDerivationFollowsTheFigure()
    {
        Editor editor;
        openPage(editor, 6);
        QVERIFY(editor.find<QTextBrowser>("derivation")->toPlainText().contains("= 16 − 10 = 6"));
        typeNumbers(editor, {"1", "1", "4", "8"});
        QVERIFY(editor.find<QTextBrowser>("derivation")->toPlainText().contains("= 6 − 7 = −1"));
    }

    void conventionsChangeTheTable()
    {
        Editor editor;
        typeNumbers(editor, {"0", "1", "6", "4"});
        QVERIFY(!editor.find<QComboBox>("tie0")->isVisible());
        push(editor, "disclosure");
        QTest::keyClick(editor.find<QComboBox>("tie0"), Qt::Key_Down);
        QCOMPARE(editor.find<QTableView>("table")->model()->index(1, 2).data().toString(),
                 "(1, 1)");
    }

    void aCircleAboutTheOriginIsStampedWhole()
    {
        Editor editor;
        QTest::keyClick(editor.find<QComboBox>("shape"), Qt::Key_Down);
        push(editor, "stamp");
        QCOMPARE(editor.painted(), outline(Circle{{31, 31}, 10}));
    }

    void anEndIsDraggedAndTheResultStamped()
    {
        Editor editor;
        auto *plot = editor.find<PlotView>();
        QVERIFY(plot->positionOf({30, 18}).y() < plot->positionOf({20, 10}).y());
        const QPoint target = plot->positionOf({24, 12}).toPoint();
        QTest::mousePress(plot, Qt::LeftButton, {}, plot->positionOf({30, 18}).toPoint());
        QTest::mouseMove(plot, target);
        QTest::mouseRelease(plot, Qt::LeftButton, {}, target);
        push(editor, "stamp");
        QCOMPARE(editor.painted(), Region::of(Line({20, 10}, {24, 12})));
    }

    void aCircleAndAnEllipseAreDraggedByRimAndCentre()
    {
        Editor editor;
        auto *plot = editor.find<PlotView>();
        const auto drag = [&](Point from, Point to) {
            const QPoint target = plot->positionOf(to).toPoint();
            QTest::mousePress(plot, Qt::LeftButton, {}, plot->positionOf(from).toPoint());
            QTest::mouseMove(plot, target);
            QTest::mouseRelease(plot, Qt::LeftButton, {}, target);
        };
        QTest::keyClick(editor.find<QComboBox>("shape"), Qt::Key_Down);
        drag({10, 0}, {3, 4});
        QCOMPARE(lessonOf(editor).figure(), circleFigure({0, 0}, 5));
        QTest::keyClick(editor.find<QComboBox>("shape"), Qt::Key_Down);
        drag({0, 6}, {1, 4});
        drag({0, 0}, {2, 1});
        QCOMPARE(lessonOf(editor).figure(), ellipseFigure({2, 1}, {8, 4}));
    }

    void timesAndSharesOutTheLine()
    {
        Editor editor;
        openPage(editor, 2);
        push(editor, "time");
        QTRY_VERIFY_WITH_TIMEOUT(label(editor, "timing").contains("ns a pixel"), 120'000);
        openPage(editor, 3);
        const QTreeWidgetItem *second = editor.find<QTreeWidget>("parts")->topLevelItem(1);
        QCOMPARE(second->text(2) + second->text(3), "(24, 13)10");
    }

    void theProjectorLeavesTheLayoutAsItWasFromEveryPage()
    {
        Editor editor;
        const auto layout = [&] {
            editor.finishPainting();
            return QList{editor.window().rect(), editor.canvas().geometry(),
                         editor.find<ComparePanel>()->geometry()};
        };
        for (int page = 0; page < editor.find<QTabWidget>("pages")->count(); ++page) {
            openPage(editor, page);
            const QList<QRect> before = layout();
            editor.trigger("learn.projector");
            const QPointer<QWidget> projector = editor.find<ComparePanel>()->window();
            QVERIFY(projector != &editor.window());
            projector->resize(1280, 700);
            QTRY_COMPARE(QApplication::activeWindow(), projector);
            if (page % 3 == 0)
                projector->close();
            else
                QTest::keyClick(projector, page % 3 == 1 ? Qt::Key_Escape : Qt::Key_F11);
            QTRY_VERIFY2(!projector, qPrintable(QString::number(page)));
            QVERIFY(!editor.find<QAction>("learn.projector")->isChecked());
            QCOMPARE(layout(), before);
        }
    }

    void noControlOfThePanelErasesTheSprite()
    {
        Editor editor;
        editor.drag({{1, 1}, {9, 4}});
        const Region drawn = editor.painted();
        for (int page = 0; page < editor.find<QTabWidget>("pages")->count(); ++page) {
            openPage(editor, page);
            for (QWidget *control : editor.find<ComparePanel>()->findChildren<QWidget *>()) {
                if (!control->isVisible() || control->focusPolicy() == Qt::NoFocus)
                    continue;
                control->setFocus();
                QTest::keyClick(QApplication::focusWidget(), Qt::Key_Delete);
                QTest::keyClick(QApplication::focusWidget(), Qt::Key_Backspace);
                QVERIFY2(editor.painted() == drawn, qPrintable(control->objectName()));
            }
        }
    }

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
        QCOMPARE(lessonOf(editor).figure(), lineFigure({0, 1}, {2, 0}));
    }

    void aBadNumberIsNamedAndTheLineStays()
    {
        Editor editor;
        typeNumbers(editor, {"-2", "-5", "1", "-1"});
        QCOMPARE(lessonOf(editor).figure(), lineFigure({-2, -5}, {1, -1}));
        editor.type("number2", "1x");
        QVERIFY(verdict(editor).contains("X1 must be a whole number"));
        QCOMPARE(lessonOf(editor).figure(), lineFigure({-2, -5}, {1, -1}));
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
