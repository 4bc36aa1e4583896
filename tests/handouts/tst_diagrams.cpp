#include "handouts/diagrampainter.h"

#include <QPainter>
#include <QPalette>
#include <QTest>

using namespace octant;

namespace {

QImage pictureOf(const Diagram &diagram)
{
    QImage picture(240, 240, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    QPainter painter(&picture);
    paintDiagram(painter, PlotFrame::graphPaper(picture.rect(), {-10, -10, 10, 10}, true), palette,
                 diagram);
    painter.end();
    return picture;
}

// The box around the pixels in which two pictures differ.
QRect changeBetween(const QImage &one, const QImage &other)
{
    QRect box;
    for (int y = 0; y < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x) {
            if (one.pixel(x, y) != other.pixel(x, y))
                box |= QRect(x, y, 1, 1);
        }
    }
    return box;
}

} // namespace

class TestDiagrams : public QObject
{
    Q_OBJECT

private slots:
    void aLabelKeepsOffTheLinesAndTheOtherLabels()
    {
        for (const QPointF end : {QPointF(9, 3), {9, 9}, {3, 9}, {-9, 4}, {9, -4}, {-9, -7}}) {
            for (const QPointF start : {QPointF(), -end}) {
                Diagram diagram{.paths = {{{start, end}}},
                                .dots = {{}, {{2, 0}, Diagram::Tone::Faint, "0001", false}}};
                const QImage unlabelled = pictureOf(diagram);
                diagram.dots.front().label = "P0";
                const QRect label = changeBetween(unlabelled, pictureOf(diagram));
                QVERIFY(!label.isEmpty());
                QCOMPARE(unlabelled.copy(label), pictureOf({}).copy(label));
            }
        }
    }

    void theNumbersOfAnAxisStandOnLinesOfTheGrid()
    {
        for (int size = 4; size < 2000; size += 7) {
            const PlotFrame frame =
                PlotFrame::graphPaper({0, 0, 500, 500}, Rect::ofSize(size, size), true);
            for (const double labelSize : {9, 16, 24, 40}) {
                const int stride = frame.axisStride(labelSize);
                QCOMPARE(stride % frame.gridStride(), 0);
                QVERIFY(stride * frame.cellSize >= labelSize);
            }
        }
    }
};

QTEST_MAIN(TestDiagrams)
#include "tst_diagrams.moc"
