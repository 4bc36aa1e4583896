#include "helpers/editor.h"
#include "helpers/program.h"
#include "helpers/sprites.h"
#include "helpers/states.h"
#include "ui/commands/exportstore.h"

#include <QtWidgets>

using namespace octant;

namespace {

// Four frames of 16×16. "Body" has a red 4×4 block in all but the last, at a different place in
// each; "Hat" has a blue pixel in the first.
Sprite hero()
{
    Sprite sprite = Sprite::blank({16, 16});
    sprite.durations = {100, 100, 100, 100};
    sprite.layers = {{.name = "Body", .cels = Cels(4)}, {.name = "Hat", .cels = Cels(4)}};
    sprite.tags = {{.name = "idle", .from = 0, .to = 1}, {.name = "walk", .from = 2, .to = 3}};
    const auto paint = [&](int layer, int frame, Rect box, QRgb colour) {
        Bitmap pixels;
        pixels.fill(Region(box), colour);
        sprite.setPixels(layer, frame, pixels);
    };
    for (int frame = 0; frame < 3; ++frame)
        paint(0, frame, {frame, 2, frame + 3, 5}, Red);
    paint(1, 0, {0, 2, 0, 2}, Blue);
    return sprite;
}

QString openAs(Editor &editor, const QString &name, const Sprite &sprite = hero())
{
    const QString path = withContents(editor.path(name), encoded(sprite, QFileInfo(name).suffix()));
    editor.window().open({path});
    return path;
}

// Works a dialog's controls by keyboard.
class Form
{
public:
    explicit Form(QDialog &dialog) : m_dialog(dialog) {}

    template<typename Control = QWidget>
    Control *find(const QString &name) const
    {
        return m_dialog.findChild<Control *>(name);
    }

    void pick(const QString &name, const QString &item) const
    {
        auto *box = find<QComboBox>(name);
        QTest::keyClick(box, Qt::Key_Home);
        for (int step = box->findText(item); step > 0; --step)
            QTest::keyClick(box, Qt::Key_Down);
        QCOMPARE(box->currentText(), item);
    }

    void type(const QString &name, const QString &text) const
    {
        QTest::keyClick(find(name), Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(find(name), text);
    }

    void press(const QString &name) const { QTest::keyClick(find(name), Qt::Key_Space); }
    void askForSheet() const { pick("arrangement", "Sprite sheet"); }
    QString summary() const { return find<QLabel>("summary")->text(); }

    void addFirstOtherSprite() const
    {
        find<QListWidget>("others")->setCurrentRow(0);
        press("others");
    }

    bool canAccept() const
    {
        return find<QDialogButtonBox>("buttons")->button(QDialogButtonBox::Ok)->isEnabled();
    }

private:
    QDialog &m_dialog;
};

using FillIn = std::function<void(const Form &)>;

void lookAtDialog(Editor &editor, const FillIn &look)
{
    editor.onDialog([&](QDialog &dialog) {
        look(Form(dialog));
        dialog.reject();
    });
    editor.key("Ctrl+E");
}

// \a answer is for a question that follows.
void exportAs(Editor &editor, const QString &name, const FillIn &fillIn, const QString &answer = {})
{
    editor.onDialog([&](QDialog &dialog) {
        fillIn(Form(dialog));
        dialog.accept();
    });
    editor.chooseFile(editor.path(name));
    if (!answer.isEmpty())
        editor.answer(answer);
    editor.key("Ctrl+E");
}

QJsonObject jsonAt(const QString &path)
{
    return QJsonDocument::fromJson(contentsOf(path)).object();
}

} // namespace

class TestExportDialog : public QObject
{
    Q_OBJECT

private slots:
    void aPlainPictureShowsNoAtlasOptions()
    {
        Editor editor;
        lookAtDialog(editor, [](const Form &form) {
            QVERIFY(!form.find("atlas")->isVisible() && !form.find("splitLayers")->isVisible());
            form.askForSheet();
            QVERIFY(form.find("atlas")->isVisible());
            const QSize size = form.find("atlas")->window()->size();
            QVERIFY(size.width() <= 1280 && size.height() <= 660);
        });
    }

    void everyControlHasANameAndSaysWhyItIsDisabled()
    {
        Editor editor;
        lookAtDialog(editor, [](const Form &form) {
            form.askForSheet();
            form.pick("sheetLayout", "Packed");
            form.type("sheetWidth", "64");
            form.type("sheetHeight", "64");
            form.pick("json", "None");
            int disabled = 0;
            for (QWidget *control : form.find("atlas")->window()->findChildren<QWidget *>()) {
                const QString id = control->objectName();
                if ((control->focusPolicy() & Qt::TabFocus) == 0 || id.isEmpty()
                    || id.startsWith("qt_") || qobject_cast<QTabBar *>(control->parent()))
                    continue;
                const QAccessibleInterface *face = QAccessible::queryAccessibleInterface(control);
                QVERIFY2(!face->text(QAccessible::Name).isEmpty(), qPrintable(id));
                QVERIFY2(control->isEnabled() || control->toolTip().endsWith('.'), qPrintable(id));
                disabled += control->isEnabled() ? 0 : 1;
            }
            QCOMPARE(disabled, 9);
        });
    }

    void tabGoesThroughTheOptionsInReadingOrder()
    {
        Editor editor;
        lookAtDialog(editor, [](const Form &form) {
            form.askForSheet();
            form.find<QTabWidget>("atlas")->setCurrentIndex(1);
            QWidget *dialog = form.find("atlas")->window();
            form.find("background")->setFocus();
            QStringList stops;
            for (int step = 0; step < 6; ++step) {
                QTest::keyClick(dialog->focusWidget(), Qt::Key_Tab);
                stops << dialog->focusWidget()->objectName();
            }
            QCOMPARE(stops.mid(1).join(' '), "trim innerPadding extrude mergeDuplicates skipEmpty");
        });
    }

    void thePreviewTellsWhatIsWritten()
    {
        Editor editor;
        openAs(editor, "hero.octant");
        exportAs(editor, "atlas.png", [](const Form &form) {
            form.askForSheet();
            form.pick("trim", "Each frame");
            form.press("skipEmpty");
            form.press("mergeDuplicates");
            form.press("extrude");
            form.type("innerPadding", "1");
            form.type("borderPadding", "2");
            form.type("shapePadding", "3");
            form.type("frameNames", "{tag}/{tagframe01}");
            QTRY_VERIFY(form.summary().contains("“idle/01”"));
            QVERIFY2(form.summary().startsWith("23×12 pixels, 3 frames. The sheet is 11 % full."),
                     qPrintable(form.summary()));
        });
        const QImage sheet(editor.path("atlas.png"));
        QCOMPARE(sheet.size(), QSize(23, 12));
        QCOMPARE(sheet.pixel(4, 4), Blue);
        const QJsonArray frames = jsonAt(editor.path("atlas.json")).value("frames").toArray();
        QCOMPARE(frames[2]["filename"].toString(), "walk/01");
        QCOMPARE(frames[2]["frame"], frames[1]["frame"]);
    }

    void aMistakeIsShownInPlace()
    {
        Editor editor;
        openAs(editor, "hero.octant");
        lookAtDialog(editor, [](const Form &form) {
            form.askForSheet();
            form.type("sheetWidth", "8");
            QTRY_VERIFY(form.summary().contains("fixed size") && !form.canAccept());
            form.type("sheetWidth", "40");
            form.press("powerOfTwo");
            QTRY_VERIFY(form.summary().startsWith("40×32") && form.canAccept());
            form.type("frameNames", "{colour}");
            QTRY_VERIFY(form.summary().contains("{colour}") && !form.canAccept());
            form.type("frameNames", "same");
            QTRY_VERIFY(form.summary().contains("named “same”") && form.canAccept());
            form.pick("json", "Frames by name");
            QTRY_VERIFY(!form.canAccept());
        });
    }

    void thePhaserPresetKeysFramesByNumber()
    {
        Editor editor;
        openAs(editor, "hero.octant");
        exportAs(editor, "atlas.png", [](const Form &form) {
            form.askForSheet();
            form.press("phaser");
        });
        QCOMPARE(jsonAt(editor.path("atlas.json")).value("frames").toObject().keys(),
                 (QStringList{"0", "1", "2", "3"}));
    }

    void godotsResourceGoesBesideTheSheet()
    {
        Editor editor;
        openAs(editor, "hero.octant");
        exportAs(editor, "atlas.png", [](const Form &form) {
            form.askForSheet();
            form.pick("json", "None");
            form.press("godot");
        });
        const QByteArray resource = contentsOf(editor.path("atlas.tres"));
        QVERIFY(resource.contains("atlas.png") && resource.contains("\"walk\""));
        QVERIFY(!QFileInfo::exists(editor.path("atlas.json")));
    }

    void aSplitWithoutASheetMakesFiles()
    {
        Editor editor;
        openAs(editor, "hero.octant");
        exportAs(editor, "part.gif", [](const Form &form) {
            form.press("splitLayers");
            form.press("splitTags");
            QTRY_VERIFY(form.summary().startsWith("4 file"));
        });
        const QDir folder(editor.path({}));
        QCOMPARE(folder.entryList({"part*.gif"}).size(), 4);
        const QStringList hats = folder.entryList({"part*Hat*idle*"});
        QCOMPARE(hats.size(), 1);
        QCOMPARE(openSprite(editor.path(hats.front()))->sprite.pixels(0, 0).bounds(),
                 (Rect{0, 2, 0, 2}));
    }

    void settingsOutlastTheTabAndLeaveTheFileAlone_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name : {"hero.octant", "hero.aseprite", "hero.gif"})
            QTest::newRow(name) << name;
    }

    void settingsOutlastTheTabAndLeaveTheFileAlone()
    {
        QFETCH(QString, name);
        Editor editor;
        const QString path = openAs(editor, name);
        const QByteArray before = contentsOf(path);
        exportAs(editor, "atlas.png", [](const Form &form) {
            form.askForSheet();
            form.pick("sheetLayout", "Packed");
            form.pick("trim", "Each frame");
            form.type("scale", "3");
            form.pick("background", "Black");
        });
        QVERIFY(!editor.document().isModified());
        QCOMPARE(contentsOf(path), before);
        const QByteArray sheet = contentsOf(editor.path("atlas.png"));
        withContents(editor.path("atlas.png"), "outdated");

        editor.key("Ctrl+W");
        editor.window().open({path});
        editor.key("F12");
        QCOMPARE(contentsOf(editor.path("atlas.png")), sheet);
        lookAtDialog(editor, [](const Form &form) {
            QCOMPARE(form.find<QComboBox>("sheetLayout")->currentText(), "Packed");
        });
    }

    void settingsFollowSaveAsAndARenamedLayer()
    {
        Editor editor;
        openAs(editor, "hero.octant");
        exportAs(editor, "hat.png", [](const Form &form) {
            form.pick("format", "PNG");
            form.pick("layer", "Hat");
        });
        editor.workspace().edit("Rename",
                                [](State &state) { state.sprite.layers[1].name = "Cap"; });
        editor.chooseFile(editor.path("copy.octant"));
        editor.trigger("file.saveAs");
        editor.key("Ctrl+W");
        for (const QString name : {"copy.octant", "hero.octant"}) {
            QVERIFY(QFile::remove(editor.path("hat.png")));
            editor.window().open({editor.path(name)});
            editor.key("F12");
            const QImage hat(editor.path("hat.png"));
            QCOMPARE(hat.pixel(0, 2), Blue);
            QCOMPARE(qAlpha(hat.pixel(1, 2)), 0);
        }
    }

    void theStoreKeepsEveryChoiceOfTheLatestSprites()
    {
        Editor editor;
        const SheetOptions sheet{.geometry = {SheetLayout::Columns, 1, 2, 3, 4, true, 5, 6},
                                 .innerPadding = 7,
                                 .extrude = true,
                                 .trim = Trim::FramesByGrid,
                                 .mergeDuplicates = true,
                                 .skipEmpty = true,
                                 .frameNames = "\"{frame}\", ü",
                                 .tagNames = "@{tag}",
                                 .data = {.framesByName = true}};
        const LastExport last{{"webp",
                               ExportChoice::Arrangement::Sheet,
                               true,
                               "walk",
                               LayerChoice{"Hat", 1},
                               Split{true, true, true},
                               8,
                               0xfe010203,
                               true,
                               true,
                               {sheet, false, true, {{editor.path("other.gif")}}}},
                              editor.path("a.webp"),
                              {editor.path("a.webp"), editor.path("a.tres")}};
        for (int sprite = 0; sprite <= MostStoredExports; ++sprite)
            storeExport(withContents(editor.path(QString::number(sprite)), "sprite"), last);
        QVERIFY(!storedExport(editor.path("0")));
        QVERIFY(QFile::link(editor.path("1"), editor.path("link")));
        QVERIFY(storedExport(editor.path("link")) == last);
    }

    void aSheetHoldsOtherSpritesEvenOnceTheyAreClosed()
    {
        Editor editor;
        const QString coin = openAs(editor, "coin.octant", Sprite::blank({4, 4}, Blue));
        openAs(editor, "hero.octant");
        exportAs(editor, "all.png", [](const Form &form) {
            form.askForSheet();
            form.addFirstOtherSprite();
        });
        QCOMPARE(QImage(editor.path("all.png")).pixel(0, 16), Blue);

        editor.workspace().remove(*editor.workspace().documents().front());
        withContents(coin, encoded(Sprite::blank({4, 4}, Red), "octant"));
        editor.key("F12");
        QCOMPARE(QImage(editor.path("all.png")).pixel(0, 16), Red);

        QVERIFY(QFile::remove(coin));
        editor.acceptDialog();
        editor.key("F12");
        QVERIFY(editor.messages.back().contains("coin.octant"));
    }

    void anotherSpritesFileIsNeverReplacedUnasked()
    {
        Editor editor;
        const QString coin = openAs(editor, "coin.png", Sprite::blank({4, 4}, Blue));
        const QByteArray before = contentsOf(coin);
        openAs(editor, "hero.octant");
        exportAs(editor, "all.png", [](const Form &form) {
            form.askForSheet();
            form.addFirstOtherSprite();
        });
        QVERIFY(QFile::remove(editor.path("all.png")));
        QVERIFY(QFile::link(coin, editor.path("all.png")));
        editor.answer(QMessageBox::Cancel);
        editor.key("F12");
        QVERIFY(editor.messages.back().contains("another tab"));

        editor.workspace().remove(*editor.workspace().documents().front());
        editor.acceptDialog();
        editor.key("F12");
        QCOMPARE(contentsOf(coin), before);
    }

    void onlyTheExportsOwnFilesAreReplacedUnasked()
    {
        Editor editor;
        openAs(editor, "hero.octant");
        withContents(editor.path("atlas.json"), "mine");
        exportAs(editor, "atlas.png", &Form::askForSheet, "Replace");
        QVERIFY(editor.messages.back().contains("atlas.json"));

        exportAs(editor, "walk.png", [](const Form &form) {
            form.pick("arrangement", "A numbered file for each frame");
        });
        withContents(editor.path("walk_4.png"), "mine");
        editor.key("F12");
        editor.key("Alt+N");
        editor.answer(QMessageBox::Cancel);
        editor.key("F12");
        QVERIFY(editor.messages.back().contains("walk_4.png"));
        QVERIFY(!editor.messages.back().contains("walk_3.png"));
        QCOMPARE(contentsOf(editor.path("walk_4.png")), "mine");
    }

    void aRepeatRefusesWhenTheSelectionHasGone()
    {
        Editor editor;
        editor.key("M");
        editor.drag({{2, 2}, {5, 4}});
        exportAs(editor, "part.png", [](const Form &form) { form.press("selectionOnly"); });
        editor.key("Ctrl+D");
        editor.acceptDialog();
        editor.key("F12");
        QVERIFY(editor.messages.back().contains("nothing is selected"));
        QCOMPARE(QImage(editor.path("part.png")).size(), QSize(4, 3));
    }
};

QTEST_MAIN(TestExportDialog)
#include "tst_exportdialog.moc"
