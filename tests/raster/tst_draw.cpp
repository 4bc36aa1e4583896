#include "helpers/pictures.h"
#include "raster/draw.h"
#include "raster/line.h"

#include <climits>

using namespace octant;

class TestDraw : public QObject
{
    Q_OBJECT

    // Compares every byte, padding included, with what the plain stepper gives.
    static bool drawsAsTheStepper(QSize size, int stride, const std::vector<ColouredLine> &lines)
    {
        const QByteArray blank(qsizetype(std::abs(stride)) * size.height(), '\x5a');
        const qsizetype origin = stride < 0 ? blank.size() + stride : 0;
        QByteArray expected = blank;
        char *bytes = expected.data() + origin;
        for (const ColouredLine &line : lines) {
            for (const Point p :
                 Line(line.from, line.to).clippedTo(Rect::ofSize(size.width(), size.height())))
                std::memcpy(bytes + qsizetype(p.y) * stride + 4 * p.x, &line.colour, 4);
        }
        return std::ranges::all_of(std::array{0, 1, 2, 5}, [&](int threads) {
            QByteArray actual = blank;
            const Surface surface{actual.data() + origin, size.width(), size.height(), stride};
            if (threads > 0)
                drawLines(surface, lines, threads);
            for (const ColouredLine &line : std::span(lines).first(threads > 0 ? 0 : lines.size()))
                drawLine(surface, line);
            return actual == expected;
        });
    }

private slots:
    void everySmallLine()
    {
        const auto grid = Region(Rect{-2, -2, 9, 8}).pixels();
        for (const Point a : grid) {
            for (const Point b : grid)
                QVERIFY(drawsAsTheStepper({8, 7}, 36, {{a, b, 1}}));
        }
    }

    void batchesKeepTheirOrderAtAnyStride()
    {
        Dice dice(7);
        for (const QSize size :
             {QSize(1, 1), QSize(97, 131), QSize(1024, 700), QSize(30'000, 21), QSize(3, 70'000)}) {
            for (const int stride :
                 {4 * size.width(), 4 * size.width() + 3, -4 * size.width() - 64}) {
                std::vector<ColouredLine> lines(
                    std::max(size.width(), size.height()) > 2000 ? 40 : 1200);
                const Rect field =
                    Rect::ofSize(size.width(), size.height()).grown(stride < 0 ? 0 : 40);
                for (ColouredLine &line : lines)
                    line = {dice.in(field), dice.in(field), dice.bits()};
                QVERIFY(drawsAsTheStepper(size, stride, lines));
                lines[lines.size() / 2] = {{INT_MIN, INT_MIN}, {INT_MAX, INT_MAX}, 7};
                QVERIFY(drawsAsTheStepper(size, stride, lines));
            }
        }
    }

    void fixedPointIsExactUpToItsLimitAndUnusedBeyond()
    {
        Dice dice(8);
        for (const int length : {46'339, 46'340, 46'341, 65'535, 400'000}) {
            // The error is greatest at the far end, so that is what the surface shows.
            std::vector<ColouredLine> lines;
            for (int y = 0; y < 2000; y += 2)
                lines.push_back(
                    {{1999 - length, y - dice.between(-length, length)}, {1999, y}, dice.bits()});
            QVERIFY(drawsAsTheStepper({2000, 2000}, 8000, lines));
        }
    }
};

QTEST_APPLESS_MAIN(TestDraw)
#include "tst_draw.moc"
