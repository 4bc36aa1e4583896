#include "handouts/numberwriter.h"
#include "helpers/editor.h"
#include "ui/base/theme.h"
#include "ui/canvas/shrinking.h"
#include "ui/compare/comparepanel.h"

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

    void aRubberBandLeavesTheWindowAsAFullRepaintWould()
    {
        Editor editor;
        editor.workspace().toolbox().set(&ToolSettings::tool, "line");
        Dice dice(6);
        for (const int side : {20, 64, 400, 1500}) {
            editor.workspace().add(Sprite::blank({side, side}, side == 20 ? 0 : 0xffd8e0e8));
            editor.press({side / 3, side / 2});
            editor.screen();
            for (int i = 0; i < 8; ++i) {
                editor.move(dice.in(editor.sprite().bounds()));
                const QImage pieced = editor.screen();
                editor.canvas().setCanvasStyle(editor.canvas().canvasStyle());
                editor.window().update();
                QCOMPARE(pieced, editor.screen());

                const auto *table = editor.find<QTableView>("table");
                const Lesson &lesson = editor.find<ComparePanel>()->lesson();
                QCOMPARE(table->model()->rowCount(), lesson.trace().steps() + 1);
                QVERIFY(table->horizontalHeader()->length() >= table->viewport()->width());
            }
            editor.release();
        }
    }

    void zoomedOutEachBlockShowsItsMean()
    {
        Dice dice(7);
        QImage picture = blankImage({101, Zoom::MostReduced});
        std::vector<quint32> scratch;
        for (int reduction = 2; reduction <= Zoom::MostReduced; ++reduction) {
            const QRgb opaque = reduction % 2 == 0 ? 0xff000000 : 0;
            for (const Point at : Region(boxOf(picture.size())).pixels())
                picture.setPixel(at.x, at.y, dice.bits() | opaque);
            const Rect row = Rect::ofSize(picture.width(), reduction);
            std::vector<QRgb> means(ceilDiv(picture.width(), reduction));
            shrinkRow(picture, row, reduction, means, scratch);

            for (int i = 0; i < std::ssize(means); ++i) {
                const Region block(Rect::ofSize(reduction, reduction)
                                       .translated({i * reduction, 0})
                                       .intersected(row));
                const auto mean = [&](int (*channel)(QRgb)) {
                    int sum = 0;
                    for (const Point at : block.pixels())
                        sum += channel(qPremultiply(picture.pixel(at.x, at.y)));
                    return qRound(float(sum) * (1 / float(block.area())));
                };
                QCOMPARE(means[i], qUnpremultiply(
                                       qRgba(mean(qRed), mean(qGreen), mean(qBlue), mean(qAlpha))));
            }
        }
    }

    void numbersAreWrittenAsQPainterWritesThem()
    {
        NumberWriter writer;
        const auto picture = [&](const QFont &font, const auto &draw) {
            QImage image(QSize(150, 50) * qApp->devicePixelRatio(), QImage::Format_RGB32);
            image.setDevicePixelRatio(qApp->devicePixelRatio());
            image.fill(Qt::white);
            QPainter painter(&image);
            painter.setFont(font);
            draw(painter);
            return image;
        };
        const std::array<std::pair<QRectF, int>, 4> places{
            {{{3, 4, 131, 27}, Qt::AlignCenter},
             {{40, 4, 30, 30}, Qt::AlignCenter},
             {{70.5, 9, 0, 0}, Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip},
             {{140, 20.5, 0, 0}, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip}}};
        for (const double size : {8.1, 9.0, 10.0, 14.4}) {
            QFont font;
            font.setPointSizeF(size);
            for (const QString text : {"7", "−118", "(4095, −17)", "0.125", "11/47", "tie", ""}) {
                for (const auto &place : places) {
                    const auto quickly = [&](QPainter &painter) {
                        writer.draw(painter, place.first, place.second, text);
                    };
                    const auto plainly = [&](QPainter &painter) {
                        painter.drawText(place.first, place.second, text);
                    };
                    QVERIFY2(picture(font, quickly) == picture(font, plainly),
                             qPrintable(QString("%1 at %2 points, x = %3")
                                            .arg(text)
                                            .arg(size)
                                            .arg(place.first.x())));
                }
            }
        }
    }

    void aScrollBarPaintedInPiecesIsFusions()
    {
        applyTheme(Theme::Light);
        const std::unique_ptr<QStyle> fusion(QStyleFactory::create("Fusion"));
        QScrollBar ours;
        QScrollBar theirs;
        theirs.setStyle(fusion.get());
        for (int value = 0; value <= 100; value += 5) {
            for (QScrollBar *bar : {&ours, &theirs}) {
                bar->resize(14, 350 + value);
                bar->setPageStep(1 + value);
                bar->setValue(value);
            }
            QCOMPARE(ours.grab().toImage(), theirs.grab().toImage());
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
