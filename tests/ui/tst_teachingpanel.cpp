#include "helpers/program.h"
#include "lesson/topics/line.h"
#include "ui/compare/plotview.h"
#include "ui/comparing.h"

using namespace octant;

class TestTeachingPanel : public QObject
{
    Q_OBJECT

private slots:
    void marksTheFirstWrongRow()
    {
        Editor editor;
        openPage(editor, 4);
        auto *answer = editor.find<QPlainTextEdit>("answer");
        answer->setPlainText("x y\n20 10\n21 11\n22 11");
        push(editor, "check");
        QVERIFY(label(editor, "result").contains("Row 3 (line 4 of the text)"));
        QCOMPARE(answer->extraSelections().value(0).cursor.selectedText(), "11");
        QVERIFY(!label(editor, "result").contains("(22, 12)"));
        QVERIFY(editor.find<PlotView>()->plot().hidesLater);
        QTest::keyClick(editor.find<QCheckBox>("showSolution"), Qt::Key_Space);
        QVERIFY(label(editor, "result").contains("(22, 12)"));
        QVERIFY(!editor.find<PlotView>()->plot().hidesLater);
        QCOMPARE(lessonOf(editor).current(), 2);
        QVERIFY(editor.find<PlotView>()->plot().wrongPixel);
        openPage(editor, 5);
        QVERIFY(!editor.find<PlotView>()->plot().wrongPixel);
    }

    void practiceJudgesEachValueAndClick()
    {
        Editor editor;
        openPage(editor, 5);
        push(editor, "newExercise");
        auto *plot = editor.find<PlotView>();
        const std::vector<Point> pixels = lessonOf(editor).trace().pixels();
        const std::vector<Decision> values = lessonOf(editor).trace().decisions();
        QVERIFY(plot->plot().hidesCurve);
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->positionOf(pixels[1]).toPoint());
        QCOMPARE(lessonOf(editor).current(), 0);
        auto *value = editor.find<QLineEdit>("decisionValue");
        QTest::keyClicks(value, "999");
        QTest::keyClick(value, Qt::Key_Return);
        QVERIFY(label(editor, "feedback").startsWith("✗"));
        for (std::size_t step = 0; step < values.size(); ++step) {
            QTest::keyClicks(value, QString::number(values[step].whole));
            QTest::keyClick(value, Qt::Key_Return);
            QTest::mouseClick(plot, Qt::LeftButton, {},
                              plot->positionOf(pixels[step + 1]).toPoint());
            QVERIFY(label(editor, "feedback").startsWith("✓"));
        }
        QCOMPARE(label(editor, "question"), "Done, with 1 wrong guess.");
    }

    void exportsOneStepOrAllFromSteps()
    {
        Editor editor;
        editor.find<QTabWidget>("pages")->setCurrentIndex(1);
        lessonOf(editor).setCurrent(3);
        for (const char *name : {"step.svg", "steps.gif"}) {
            editor.chooseFile(editor.path(name));
            editor.trigger("learn.export");
        }
        QVERIFY(contentsOf(editor.path("step.svg")).contains("step 3 of 10"));
        QCOMPARE(QImageReader(editor.path("steps.gif")).imageCount(), 11);
    }

    void setsAndMarksAClass()
    {
        Editor editor;
        const QMap<QString, QString> typed{{"Folder for the worksheet", editor.path("w")},
                                           {"Folder of answers", editor.path("in")}};
        QString shown;
        // A dialog stays open while it works, and so is met more than once.
        const std::function<void(QDialog &)> serve = [&](QDialog &dialog) {
            if (const auto *marks = dialog.findChild<QTreeWidget *>()) {
                shown = marks->topLevelItem(0)->text(2);
                return dialog.reject();
            }
            editor.onDialog(serve);
            for (QLineEdit *edit : dialog.findChildren<QLineEdit *>()) {
                if (typed.contains(edit->accessibleName()) && edit->text().isEmpty()) {
                    QTest::keyClicks(edit, typed[edit->accessibleName()]);
                    QTest::keyClick(edit, Qt::Key_Return);
                }
            }
        };
        editor.onDialog(serve);
        editor.trigger("learn.worksheets");
        QCOMPARE(contentsOf(editor.path("w/key.json")).count("\"sheet\""), 30);

        QVERIFY(QDir().mkdir(editor.path("in")));
        withContents(editor.path("in/ada.txt"), "20 10\n21 11\n22 12\n23 12\n");
        editor.trigger("learn.mark");
        QCOMPARE(shown, "incomplete");
        QVERIFY(contentsOf(editor.path("in-marks.csv")).contains("ada.txt,incomplete"));
    }

    void exportsTheSolution()
    {
        Editor editor;
        editor.trigger("learn.copyTable");
        QVERIFY(QApplication::clipboard()->text().contains("2\t-2\t23\t12\t12.4\t23\t12"));
        const QMap<QString, QByteArray> marks{{"pdf", "%PDF"},
                                              {"svg", "<svg"},
                                              {"png", "PNG"},
                                              {"tex", "tikzpicture"},
                                              {"txt", "if p < 0 { p += 2|Δy| }"},
                                              {"md", "| (23, 12) |"}};
        for (const auto &[extension, mark] : marks.asKeyValueRange()) {
            editor.chooseFile(editor.path("solution." + extension));
            editor.trigger("learn.export");
            QVERIFY(contentsOf(editor.path("solution." + extension)).contains(mark));
        }
    }
};

QTEST_MAIN(TestTeachingPanel)
#include "tst_teachingpanel.moc"
