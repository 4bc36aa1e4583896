#include "helpers/editor.h"
#include "helpers/program.h"

#include <QtWidgets>

using namespace octant;

class TestFileCommands : public QObject
{
    Q_OBJECT

private slots:
    void exportHasExactlyThePixelsDrawn()
    {
        Editor editor;
        editor.type("hex", "#ff800140");
        editor.drag({{3, 60}, {50, 2}});
        editor.acceptDialog();
        editor.chooseFile(editor.path("out"));
        editor.key("Ctrl+E");
        QCOMPARE(QImage(editor.path("out.png")), editor.document().picture());
        QCOMPARE(editor.pixel({50, 2}), 0x40ff8001U);
        QVERIFY(editor.document().isModified());
    }

    void aFlatPictureIsSavedBackWithNoDialog()
    {
        Editor editor;
        QImage image(5, 4, QImage::Format_ARGB32);
        image.fill(0x01020304);
        QVERIFY(image.save(editor.path("a@2x.png")));
        editor.chooseFile(editor.path("a@2x.png"));
        editor.key("Ctrl+O");
        editor.click({1, 1});
        editor.key("Ctrl+S");
        image.setPixel(1, 1, 0xff000000);
        QCOMPARE(QImage::fromData(contentsOf(editor.path("a@2x.png"))), image);
        QVERIFY(!editor.document().isModified());
    }

    void newTakesASizeAndABackground()
    {
        Editor editor;
        editor.onDialog([](QDialog &dialog) {
            dialog.findChild<QSpinBox *>("width")->setValue(20'000);
            QVERIFY(dialog.findChild<QLabel *>("problem")->text().contains("16,384"));
            dialog.findChild<QSpinBox *>("width")->setValue(7);
            dialog.findChild<QComboBox *>("background")->setCurrentIndex(1);
        });
        editor.acceptDialog();
        editor.key("Ctrl+N");
        QCOMPARE(editor.sprite().size, QSize(7, 64));
        QCOMPARE(editor.pixel({6, 63}), 0xffffffffU);
    }

    void unsavedWorkIsNotDroppedUnasked()
    {
        Editor editor;
        editor.click({1, 1});
        editor.answer(QMessageBox::Cancel);
        QVERIFY(!editor.window().close());
        editor.answer(QMessageBox::Discard);
        editor.key("Ctrl+W");
        QVERIFY(editor.painted().isEmpty());
    }

    void aFailureNamesItsCauseAndTheDrawingStays()
    {
        Editor editor;
        editor.click({1, 1});
        editor.acceptDialog();
        editor.window().open({withContents(editor.path("<b>x.png"), "no picture")});
        QVERIFY(editor.messages.back().contains("<b>x.png"));

        QVERIFY(QDir().mkpath(editor.path("gone")));
        editor.chooseFile(editor.path("gone/a.png"));
        editor.key("Ctrl+S");
        QVERIFY(QDir(editor.path("gone")).removeRecursively());
        editor.click({2, 2});
        editor.acceptDialog();
        editor.key("Ctrl+S");
        QVERIFY(editor.messages.back().contains("folder does not exist"));
        QCOMPARE(editor.painted().area(), 2);
        QVERIFY(editor.document().isModified());
    }
};

QTEST_MAIN(TestFileCommands)
#include "tst_filecommands.moc"
