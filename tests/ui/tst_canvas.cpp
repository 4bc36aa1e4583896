#include "helpers/editor.h"

#include <QtWidgets>

using namespace octant;

// Also run at 125, 150 and 200 % display scaling.
class TestCanvas : public QObject
{
    Q_OBJECT

    static void wheel(Editor &editor, QPointF at, int notches)
    {
        QWheelEvent event(at, at, {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(editor.canvas().viewport(), &event);
    }

private slots:
    void everyDevicePixelShowsTheImagePixelThatAClickThereHits()
    {
        Editor editor({1283, 721});
        QImage image(24, 24, QImage::Format_ARGB32);
        for (int i = 0; i < 24 * 24; ++i)
            image.setPixel(i % 24, i / 24, qRgb(i % 24, i / 24, 77));
        editor.workspace().add(Sprite::fromImage(image));
        editor.trigger("view.grid");

        QWidget *viewport = editor.canvas().viewport();
        const double ratio = viewport->devicePixelRatio();
        for (const int times : {1, 3, 7}) {
            editor.canvas().setZoom(Zoom::magnified(times));
            const QImage shot = editor.screen();
            const QPoint corner = viewport->mapTo(&editor.window(), QPoint());
            const QPoint middle = (corner + viewport->rect().center()) * ratio;
            int inside = 0;
            for (const Point at :
                 Region(Rect{-100, -100, 100, 100}.translated(fromQt(middle))).pixels()) {
                const Point hit =
                    Pointer{editor.canvas().toImage(QPointF(at.x, at.y) / ratio - corner)}.pixel();
                const bool isInside = image.valid(hit.x, hit.y);
                inside += isInside ? 1 : 0;
                QCOMPARE(shot.pixel(at.x, at.y), isInside
                                                     ? image.pixel(hit.x, hit.y)
                                                     : viewport->palette().dark().color().rgb());
            }
            QCOMPARE(inside, 24 * 24 * times * times);
        }
    }

    void paintingBitByBitLeavesNoTrail()
    {
        Editor editor;
        editor.workspace().add(Sprite::blank({900, 700}));
        for (const Zoom zoom : {Zoom::reduced(3), Zoom(), Zoom::magnified(9)}) {
            editor.canvas().setZoom(zoom);
            editor.screen();
            Dice dice(5);
            editor.press({450, 350});
            for (int i = 0; i < 12; ++i) {
                editor.move(dice.in({380, 300, 520, 400}));
                editor.screen();
            }
            editor.release();
            const QImage pieced = editor.screen();
            editor.canvas().setCanvasStyle(editor.canvas().canvasStyle());
            QCOMPARE(pieced, editor.screen());
        }
    }

    void wheelZoomsAtTheCursorBetweenTheLimits()
    {
        Editor editor;
        const QPointF at = editor.positionOf({9, 50});
        for (int i = 0; i < 12; ++i) {
            wheel(editor, at, 1);
            QCOMPARE(Pointer{editor.canvas().toImage(at)}.pixel(), (Point{9, 50}));
        }
        QCOMPARE(editor.canvas().transform().zoom.factor(), 128.0);
        wheel(editor, at, -40);
        QCOMPARE(editor.canvas().transform().zoom.factor(), 1.0 / 16);
    }

    void pansByMiddleButtonSpaceAndScrollBarThenFits()
    {
        Editor editor;
        const ViewTransform fitted = editor.canvas().transform();
        const double ratio = editor.canvas().devicePixelRatio();
        const auto pull = [&](Qt::MouseButton button) {
            editor.send(QEvent::MouseButtonPress, {100, 100}, button, button);
            editor.send(QEvent::MouseMove, {140, 120}, Qt::NoButton, button);
            editor.send(QEvent::MouseButtonRelease, {140, 120}, button, {});
        };
        pull(Qt::MiddleButton);
        QTest::keyPress(&editor.canvas(), Qt::Key_Space);
        pull(Qt::LeftButton);
        QTest::keyRelease(&editor.canvas(), Qt::Key_Space);
        editor.canvas().horizontalScrollBar()->setValue(
            editor.canvas().horizontalScrollBar()->value() + 7);
        QCOMPARE(editor.canvas().transform().origin,
                 fitted.origin + QPoint(80, 40) * ratio - QPoint(7, 0));
        QVERIFY(editor.painted().isEmpty());
        editor.key("Ctrl+0");
        QCOMPARE(editor.canvas().transform(), fitted);
    }
};

QTEST_MAIN(TestCanvas)
#include "tst_canvas.moc"
