#include "document/compositor.h"
#include "document/grid.h"
#include "helpers/editor.h"
#include "ui/base/preferences.h"
#include "ui/canvas/onionskin.h"

#include <QtWidgets>

using namespace octant;

class TestSeeing : public QObject
{
    Q_OBJECT

    static QRgb shownAt(Editor &editor, QPointF image)
    {
        CanvasView &canvas = editor.canvas();
        return canvas.viewport()->grab().toImage().pixel(canvas.fromImage(image).toPoint());
    }

    static void fillIn(Editor &editor, const QMap<QString, int> &numbers)
    {
        editor.onDialog([numbers](QDialog &dialog) {
            for (const auto &[name, value] : numbers.asKeyValueRange())
                dialog.findChild<QSpinBox *>(name)->setValue(value);
            dialog.accept();
        });
    }

private slots:
    void pointsSnapToTheNearestCrossing()
    {
        const Rect cell = Rect::ofSize(16, 8).translated({1, 1});
        QCOMPARE(snappedToGrid({-9, 6}, cell, GridKind::Rectangular), (Point{-15, 9}));
        QCOMPARE(snappedToGrid({7, 2}, cell, GridKind::Isometric), (Point{9, 1}));
        QCOMPARE(snappedToGrid({15, 4}, cell, GridKind::Isometric), (Point{17, 5}));
    }

    void theGridIsSetShownAndLeavesNoTrail()
    {
        Editor editor;
        const QRgb plain = shownAt(editor, {20, 3.5});
        fillIn(editor, {{"width", 20}, {"height", 10}});
        editor.trigger("grid.set");
        QCOMPARE(editor.sprite().grid, Rect::ofSize(20, 10));
        QVERIFY(shownAt(editor, {20, 3.5}) != plain);

        editor.trigger("grid.isometric");
        QCOMPARE(shownAt(editor, {20, 3.5}), plain);
        for (int i = 0; i < 8; ++i) {
            editor.move({7 * i, 5 * i});
            editor.screen();
        }
        const QImage pieced = editor.screen();
        editor.canvas().setCanvasStyle(editor.canvas().canvasStyle());
        QCOMPARE(pieced, editor.screen());
    }

    void ghostsFadeAndWrapInALoopingTag()
    {
        // Frame n has one pixel, in column n.
        Editor editor;
        editor.key("B");
        for (int frame = 0; frame < 6; ++frame) {
            editor.click({frame, 0});
            editor.key("Alt+B");
        }
        State state = editor.workspace().state();
        state.sprite.tags = {{.name = "walk", .from = 1, .to = 4}};
        const auto ghosts = [&](int frame, const OnionStyle &style) {
            state.frame = frame;
            OnionSkin onion(style);
            onion.follow(state);
            onion.prepare(state.sprite.bounds());
            QList<int> opacities;
            for (int x = 0; x < 6; ++x)
                opacities << (x == frame ? 0 : qAlpha(onion.ghosted({x, 0}, 0)));
            return opacities;
        };
        QCOMPARE(ghosts(1, {1, 1, 100}), (QList{0, 0, 255, 0, 255, 0}));
        QCOMPARE(ghosts(4, {0, 2, 100}), (QList{0, 255, 127, 0, 0, 0}));
        state.sprite.tags[0].repeat = 1;
        QCOMPARE(ghosts(4, {1, 1, 20}), (QList{0, 0, 0, 51, 0, 51}));
    }

    void aReferenceShowsDetailFinerThanAPixelAndIsNotExported()
    {
        Editor editor;
        editor.workspace().add(Sprite::blank({8, 8}));
        QImage stripes(16, 8, QImage::Format_RGB32);
        for (int i = 0; i < 16 * 8; ++i)
            stripes.setPixel(i % 16, i / 16, i % 2 == 0 ? 0xffff0000 : 0xff0000ff);
        QVERIFY(stripes.save(editor.path("stripes.png")));
        editor.chooseFile(editor.path("stripes.png"));
        editor.trigger("reference.add");
        QVERIFY(editor.workspace().state().isSound());
        QCOMPARE(editor.sprite().pixels(0, 0).bounds(), (Rect{0, 2, 7, 5}));
        QVERIFY(qRed(shownAt(editor, {3.25, 3.5})) > qBlue(shownAt(editor, {3.25, 3.5})));
        QVERIFY(qRed(shownAt(editor, {3.75, 3.5})) < qBlue(shownAt(editor, {3.75, 3.5})));
        QCOMPARE(flatten(editor.sprite(), 0).pixel(3, 3), 0U);

        editor.click({3, 3});
        editor.move({7, 7});
        QCOMPARE(shownAt(editor, {3.25, 3.5}), 0xff000000);

        fillIn(editor, {{"width", 4}, {"left", 1}});
        editor.trigger("reference.place");
        QCOMPARE(editor.sprite().pixels(0, 0).bounds(), (Rect{1, 2, 4, 3}));
    }

    void theCursorShowsItsColourAndTheBarTheSelection()
    {
        Editor editor;
        editor.workspace().toolbox().setColour(false, 0xff20c040, {});
        editor.key("B");
        editor.move({9, 9});
        QCOMPARE(shownAt(editor, {9.5, 9.5}), 0xff20c040);
        editor.key("M");
        QVERIFY(shownAt(editor, {9.5, 9.5}) != 0xff20c040);
        editor.drag({{2, 2}, {11, 6}});
        QVERIFY(editor.find<QLabel>("selectionSize")->text().contains("10×5"));
    }

    void thePreviewZoomsAndRepeats()
    {
        Editor editor;
        editor.workspace().add(Sprite::blank({4, 4}, 0xff123456));
        const auto area = [&] {
            const QImage shot = editor.find<QDockWidget>("previewDock")->grab().toImage();
            int count = 0;
            for (int y = 0; y < shot.height(); ++y)
                count += int(std::ranges::count(rowOf(shot, y), 0xff123456));
            return count;
        };
        QCOMPARE(area(), 16);
        editor.find<QComboBox>("previewZoom")->setCurrentIndex(2);
        QCOMPARE(area(), 16 * 9);
        editor.find<QToolButton>("repeatPreview")->click();
        QVERIFY(area() > 16 * 9 * 9);
    }

    void theDarkThemeHasADarkCheckerboard()
    {
        Editor editor;
        QVERIFY(qGray(shownAt(editor, {3.5, 3.5})) > 180);
        applyTheme(Theme::Dark);
        editor.screen();
        QVERIFY(qGray(shownAt(editor, {3.5, 3.5})) < 100);
    }

    void drawGivesTheCanvasHalfTheWindow()
    {
        for (const QSize size : {QSize(1280, 720), QSize(1920, 1080)}) {
            Editor editor(size);
            QTest::mouseClick(editor.find<QToolButton>("layout.draw"), Qt::LeftButton);
            editor.screen();
            QCOMPARE(editor.window().size(), size);
            const QSize canvas = editor.canvas().size();
            QVERIFY2(2 * canvas.width() * canvas.height() >= size.width() * size.height(),
                     QTest::toString(canvas));
            QVERIFY(editor.find<QLabel>("verdict")->isVisible());
            QVERIFY(!editor.find<QWidget>("firstAlgorithm")->isVisible());

            const QSize colours = editor.find<QWidget>("colourDock")->size();
            for (const char *key : {"Ctrl+2", "Ctrl+1"}) {
                editor.key(key);
                editor.screen();
            }
            QCOMPARE(editor.canvas().size(), canvas);
            QCOMPARE(editor.find<QWidget>("colourDock")->size(), colours);
        }
    }

    void learnComesBackAsItWas()
    {
        for (const QSize size : {QSize(1280, 720), QSize(1600, 900), QSize(1920, 1080)}) {
            Editor editor(size);
            editor.screen();
            const QSize canvas = editor.canvas().size();
            const QSize compare = editor.find<QWidget>("compareDock")->size();
            for (const char *key : {"Ctrl+1", "Ctrl+2"}) {
                editor.key(key);
                editor.screen();
            }
            QCOMPARE(editor.find<QWidget>("compareDock")->size(), compare);
            QCOMPARE(editor.canvas().size(), canvas);
        }
    }

    void spritesWithoutAFileHaveDifferentNames()
    {
        Editor editor;
        Workspace &workspace = editor.workspace();
        workspace.add(Sprite::blank({8, 8}));
        workspace.add(Sprite::blank({8, 8}));
        editor.trigger("file.example.sword");
        editor.trigger("file.example.sword");
        QStringList names;
        for (const Document *document : workspace.documents())
            names.append(displayName(*document));
        QCOMPARE(names, QStringList({"Untitled", "Untitled 2", "Sword", "Sword 2"}));
    }

    void eachLayoutIsRemembered()
    {
        const QTemporaryDir home;
        {
            Editor editor({1280, 720}, home.path());
            editor.key("F8");
            editor.trigger("layout.draw");
            editor.key("F7");
            QVERIFY(editor.window().close());
        }
        Editor editor({1280, 720}, home.path());
        const auto shows = [&](const char *name) {
            return editor.find<QWidget>(name)->isVisible();
        };
        QVERIFY(!shows("previewDock") && !shows("historyDock") && !shows("firstAlgorithm"));
        editor.trigger("layout.learn");
        QVERIFY(shows("previewDock") && shows("historyDock") && shows("firstAlgorithm"));
    }

    void aSavedShortcutWinsOverADefault()
    {
        const QTemporaryDir home;
        {
            const Editor editor({1280, 720}, home.path());
            Preferences preferences;
            preferences.shortcuts = {{"layer.add", {QKeySequence("B")}},
                                     {"gone.forGood", {QKeySequence("E")}}};
            preferences.save();
        }
        Editor editor({1280, 720}, home.path());
        editor.key("B");
        QCOMPARE(editor.sprite().layerCount(), 2);
        QVERIFY(editor.find<QAction>("tool.pencil")->shortcuts().isEmpty());
        editor.key("E");
        QCOMPARE(editor.workspace().toolbox().settings().tool, "eraser");
    }
};

QTEST_MAIN(TestSeeing)
#include "tst_seeing.moc"
