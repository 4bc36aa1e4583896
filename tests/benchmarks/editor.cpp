#include "helpers/editor.h"
#include "raster/shapes.h"
#include "statistics.h"

#include <QtWidgets>

#include <malloc.h>

using namespace octant;

namespace {

constexpr int Samples = 150;
constexpr int WorkingLayer = 4;

// An opaque background, and seven layers of discs that each cover about a third of it.
// Two of them are translucent.
Sprite paintedSprite(int side)
{
    Dice dice(1);
    Sprite sprite = Sprite::blank({side, side}, 0xffd8e0e8);
    for (int i = 1; i < 8; ++i) {
        Bitmap pixels;
        for (int disc = 0; disc < 40; ++disc)
            pixels.fill(filled(Circle{dice.in(sprite.bounds()), side / 17}, sprite.bounds()),
                        withAlpha(dice.bits(), i % 3 == 0 ? 140 : 255));
        sprite.layers.append({.name = QString::number(i), .cels = Cels(1)});
        sprite.setPixels(i, 0, pixels);
    }
    return sprite;
}

void open(Editor &editor, const Sprite &sprite)
{
    editor.workspace().add(sprite).setCurrent(WorkingLayer, 0);
    editor.finishPainting();
}

// An X server answers in order, so once it has said where the pointer is, it has also copied what
// was painted to the screen.
void waitForScreen()
{
    QCursor::pos();
}

// From the event until what it changes is on the screen. Events come one frame apart.
template<typename Input>
double millisecondsFor(Editor &editor, Input input)
{
    QThread::msleep(17);
    return 1000 * secondsOf([&] {
               input();
               // If a repaint is put off to the next frame, the wait counts too.
               editor.finishPainting();
               waitForScreen();
           });
}

template<typename Route>
double dragTime(Editor &editor, const QString &tool, Point start, Route route)
{
    editor.workspace().toolbox().set(&ToolSettings::tool, tool);
    editor.press(start);
    editor.finishPainting();
    std::vector<double> times(Samples);
    for (int i = 0; i < Samples; ++i)
        times[i] = millisecondsFor(editor, [&] { editor.move(route(i)); });
    editor.release();
    editor.finishPainting();
    return percentile(times, 0.95);
}

// What a simple editor does at each move: draw all layers scaled into the view, and a line on top.
// It draws into an image, so it is spared the copy to the screen.
double baselineTime(Editor &editor)
{
    const Sprite &sprite = editor.sprite();
    QList<QImage> layers;
    for (const Layer &layer : sprite.layers)
        layers.append(layer.cels.content(0)
                          .pixels.toImage(sprite.bounds())
                          .convertToFormat(QImage::Format_ARGB32_Premultiplied));
    QImage view(editor.canvas().viewport()->size(), QImage::Format_RGB32);
    const QRect target = editor.canvas().transform().toDevice(sprite.bounds());
    std::vector<double> times(Samples / 5);
    for (double &time : times) {
        time = millisecondsFor(editor, [&] {
            QPainter painter(&view);
            painter.fillRect(view.rect(), Qt::gray);
            for (const QImage &layer : std::as_const(layers))
                painter.drawImage(target, layer);
            painter.drawLine(target.topLeft(), target.bottomRight());
        });
    }
    return percentile(times, 0.95);
}

double fillTime(Editor &editor)
{
    Sprite sprite = paintedSprite(2048);
    sprite.setPixels(WorkingLayer, 0, {});
    open(editor, sprite);
    editor.workspace().toolbox().set(&ToolSettings::tool, "fill");
    std::vector<double> times(15);
    for (double &time : times) {
        time = millisecondsFor(editor, [&] { editor.click({9, 9}); });
        editor.document().undo();
        editor.finishPainting();
    }
    return median(times);
}

// The tools that can change the whole canvas at each move, the slowest being the gradient.
QJsonObject wideToolTimes(Editor &editor)
{
    constexpr int Side = 1024;
    const auto circling = [](int i) {
        return Point{Side / 2 + int(Side * 0.45 * std::cos(i * 0.05)),
                     Side / 2 + int(Side * 0.45 * std::sin(i * 0.05))};
    };
    editor.workspace().toolbox().set(&ToolSettings::gradientShape, GradientShape::Radial);
    QJsonObject times;
    for (const char *tool : {"gradient", "contour", "spray", "ellipticalMarquee"}) {
        Sprite sprite = paintedSprite(Side);
        sprite.setPixels(WorkingLayer, 0, {});
        open(editor, sprite);
        times[tool] = dragTime(editor, tool, {Side / 8, Side / 8}, circling);
    }
    return times;
}

// What the process has grown by, which counts all that the strokes keep alive.
double undoMebibytes(Editor &editor)
{
    const auto allocated = [] {
        return double(mallinfo2().uordblks + mallinfo2().hblkhd) / (1 << 20);
    };
    Dice dice(2);
    editor.workspace().toolbox().set(&ToolSettings::tool, "pencil");
    const double before = allocated();
    for (int i = 0; i < 1000; ++i) {
        const Point start = dice.in(editor.sprite().bounds());
        editor.drag({start, start + dice.in({-16, -16, 16, 16})});
    }
    editor.finishPainting();
    return allocated() - before;
}

// The first recovery snapshot of a sprite, and the next after one more dab of paint.
QJsonObject snapshotTimes(Sprite sprite)
{
    const QTemporaryDir root;
    RecoveryFolder folder(root.path());
    const auto snapshot = [&] {
        return 1000 * secondsOf([&] {
                   if (const Status status = folder.save(0, sprite, {}); !status)
                       qFatal("%s", qPrintable(status.error().message));
               });
    };
    const double first = snapshot();
    Bitmap pixels = sprite.pixels(WorkingLayer, 0);
    pixels.fill(filled(Circle{{500, 500}, 8}), 0xff000000);
    sprite.setPixels(WorkingLayer, 0, pixels);
    return {{"first", first}, {"next", snapshot()}};
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    Editor editor({1920, 1080});
    QJsonObject results{{"platform", QApplication::platformName()}};
    for (const int side : {64, 1024, 4096}) {
        open(editor, paintedSprite(side));
        const auto circling = [side](int i) {
            return Point{side / 2 + int(side * 0.3 * std::cos(i * 0.05)),
                         side / 2 + int(side * 0.3 * std::sin(i * 0.05))};
        };
        const auto nearCorner = [side](int i) {
            return Point{side - 1 - i % 7 * side / 64, side - 1 - i % 5 * side / 64};
        };
        results[QString::number(side)] =
            QJsonObject{{"pencilMs", dragTime(editor, "pencil", circling(-1), circling)},
                        {"rubberBandMs", dragTime(editor, "line", {0, 0}, nearCorner)},
                        {"qpainterMs", baselineTime(editor)}};
    }
    results["undoMiB"] = undoMebibytes(editor);
    results["fillMs"] = fillTime(editor);
    results["toolsMs"] = wideToolTimes(editor);
    results["snapshotMs"] = snapshotTimes(paintedSprite(4096));

    if (QApplication::arguments().contains("--json"))
        return std::fputs(QJsonDocument(results).toJson().constData(), stdout) < 0 ? 1 : 0;
    std::printf("On the %s platform\n", qPrintable(QApplication::platformName()));
    std::printf("%-24s%10s%14s%12s\n", "ms, 95th percentile", "pencil", "rubber band", "QPainter");
    for (const char *side : {"64", "1024", "4096"}) {
        const QJsonObject row = results[side].toObject();
        std::printf("%-24s%10.2f%14.2f%12.2f\n", side, row["pencilMs"].toDouble(),
                    row["rubberBandMs"].toDouble(), row["qpainterMs"].toDouble());
    }
    std::printf("\nFilling 2048x2048: %.1f ms\n1,000 short strokes on 4096x4096: %.1f MiB\n",
                results["fillMs"].toDouble(), results["undoMiB"].toDouble());
    const QJsonObject tools = results["toolsMs"].toObject();
    for (const QString &tool : tools.keys())
        std::printf("A move of the %s on 1024x1024: %.2f ms\n", qPrintable(tool),
                    tools[tool].toDouble());
    std::printf("A recovery snapshot of 4096x4096: %.0f ms, and the next %.0f ms\n",
                results["snapshotMs"].toObject()["first"].toDouble(),
                results["snapshotMs"].toObject()["next"].toDouble());
    return 0;
}
