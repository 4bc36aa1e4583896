#include "helpers/pictures.h"
#include "raster/draw.h"
#include "raster/line.h"

#include <climits>

using namespace octant;

class TestDraw : public QObject
{
    Q_OBJECT

    using Lines = std::vector<ColouredLine>;

    struct Size
    {
        int width;
        int height;
    };

    // One way to draw, on either depth.
    struct Way
    {
        std::function<void(const Surface &, const Lines &)> wide;
        std::function<void(const Surface8 &, const Lines &)> narrow;
    };

    static Way inABatch(int threads)
    {
        return {[=](auto &surface, auto &lines) { drawLines(surface, lines, threads); },
                [=](auto &surface, auto &lines) { drawLines8(surface, lines, threads); }};
    }

    static Way oneByOne()
    {
        return {[](auto &surface, auto &lines) {
                    for (const ColouredLine &line : lines)
                        drawLine(surface, line);
                },
                [](auto &surface, auto &lines) {
                    for (const ColouredLine &line : lines)
                        drawLine8(surface, line);
                }};
    }

    static Way asAPolyline(const std::vector<Point> &points, std::uint32_t colour)
    {
        return {
            [=](auto &surface, auto &) { drawPolyline(surface, points, colour); },
            [=](auto &surface, auto &) { drawPolyline8(surface, points, std::uint8_t(colour)); }};
    }

    // Compares every byte, padding included, with what the plain stepper gives. A negative \a
    // padding turns the rows upside down.
    template<typename Pixel>
    static bool agreesAtDepth(Size size, int padding, const Lines &lines,
                              const std::vector<Way> &ways)
    {
        const std::ptrdiff_t rowBytes =
            size.width * std::ptrdiff_t(sizeof(Pixel)) + std::abs(padding);
        const std::ptrdiff_t stride = padding < 0 ? -rowBytes : rowBytes;
        const std::string blank(rowBytes * size.height, '\x5a');
        const std::ptrdiff_t origin = stride < 0 ? std::ssize(blank) + stride : 0;
        std::string expected = blank;
        char *bytes = expected.data() + origin;
        for (const ColouredLine &line : lines) {
            const auto colour = Pixel(line.colour);
            for (const Point p :
                 Line(line.from, line.to).clippedTo(Rect::ofSize(size.width, size.height)))
                std::memcpy(bytes + p.y * stride + sizeof colour * p.x, &colour, sizeof colour);
        }
        return std::ranges::all_of(ways, [&](const Way &way) {
            std::string actual = blank;
            if constexpr (sizeof(Pixel) == 1)
                way.narrow({actual.data() + origin, size.width, size.height, stride}, lines);
            else
                way.wide({actual.data() + origin, size.width, size.height, stride}, lines);
            return actual == expected;
        });
    }

    static bool drawsAsTheStepper(Size size, int padding, const Lines &lines,
                                  const std::vector<Way> &ways = {oneByOne(), inABatch(1),
                                                                  inABatch(2), inABatch(5)})
    {
        return agreesAtDepth<std::uint32_t>(size, padding, lines, ways)
               && agreesAtDepth<std::uint8_t>(size, padding, lines, ways);
    }

private slots:
    void everySmallLine()
    {
        const auto grid = Region(Rect{-2, -2, 9, 8}).pixels();
        for (const Point a : grid) {
            for (const Point b : grid)
                QVERIFY(drawsAsTheStepper({8, 7}, 4, {{a, b, 1}}));
        }
    }

    void batchesKeepTheirOrderAtAnyStride()
    {
        Dice dice(7);
        for (const Size size :
             {Size{1, 1}, Size{97, 131}, Size{1024, 700}, Size{30'000, 21}, Size{3, 70'000}}) {
            for (const int padding : {0, 3, -64}) {
                std::vector<ColouredLine> lines(std::max(size.width, size.height) > 2000 ? 40
                                                                                         : 1200);
                const Rect field =
                    Rect::ofSize(size.width, size.height).grown(padding < 0 ? 0 : 40);
                for (ColouredLine &line : lines)
                    line = {dice.in(field), dice.in(field), dice.bits()};
                QVERIFY(drawsAsTheStepper(size, padding, lines));
                lines[lines.size() / 2] = {{INT_MIN, INT_MIN}, {INT_MAX, INT_MAX}, 7};
                QVERIFY(drawsAsTheStepper(size, padding, lines));
            }
        }
    }

    void everyShortLineOfALongBatch()
    {
        // Each has a cell to itself, and comes twice so that its stamp is both made and used.
        constexpr int Reach = 17;
        constexpr int Cell = 2 * Reach + 1;
        Lines lines;
        for (const std::uint32_t colour : {1U, 2U}) {
            for (const Point delta : Region(Rect{-Reach, -Reach, Reach, Reach}).pixels()) {
                const Point from{(delta.x + Reach) * Cell + Reach,
                                 (delta.y + Reach) * Cell + Reach};
                lines.push_back({from, from + delta, colour});
            }
        }
        for (const int padding : {0, -5})
            QVERIFY(drawsAsTheStepper({Cell * Cell, Cell * Cell}, padding, lines));
    }

    void denseLongLinesKeepTheirOrderInBands()
    {
        Dice dice(11);
        for (const auto &[size, padding] :
             {std::pair(Size{256, 200}, 0), std::pair(Size{1024, 1700}, 0),
              std::pair(Size{1000, 1000}, -3)}) {
            const Rect field = Rect::ofSize(size.width, size.height).grown(20);
            Lines lines(3000);
            for (ColouredLine &line : lines) {
                line = {dice.in(field), dice.in(field), dice.bits()};
                const int kind = dice.between(0, 3);
                if (kind == 0)
                    line.to.x = line.from.x;
                else if (kind == 1)
                    line.to.y = line.from.y;
            }
            lines[2000] = {{INT_MIN, INT_MAX}, {INT_MAX, INT_MIN + 900}, 7};
            QVERIFY(drawsAsTheStepper(size, padding, lines, {inABatch(1), inABatch(2)}));
        }
    }

    void seriesAreMergedWithoutChangingAPixel()
    {
        Dice dice(12);
        for (int round = 0; round < 120; ++round) {
            // They stay in a column, creep either way or jump, and some leave the surface.
            const int density = dice.between(0, 6);
            const int noise = dice.between(1, 30);
            std::vector<Point> points{{dice.between(0, 40), 30}};
            Lines lines;
            for (int count = round % 40 == 0 ? 3000 : dice.between(1, 300); count > 0; --count) {
                const int move = dice.between(0, density) > 0 ? 0 : dice.between(-10, 20) / 10;
                points.push_back({points.back().x + move, 30 + dice.between(-noise, noise + 1)});
                lines.push_back({points[points.size() - 2], points.back(), 0x01020304});
            }
            QVERIFY(drawsAsTheStepper({200, 56}, 1, lines,
                                      {inABatch(1), asAPolyline(points, 0x01020304)}));

            for (ColouredLine &line : lines) {
                if (dice.between(0, 40) == 0)
                    line.colour = dice.bits();
                if (dice.between(0, 60) == 0)
                    line.from.y += 9;
            }
            QVERIFY(drawsAsTheStepper({200, 56}, 1, lines, {inABatch(1)}));
        }
    }

    void polylinesOfFewPointsAndEmptySurfaces()
    {
        QVERIFY(drawsAsTheStepper({4, 4}, 0, {}, {asAPolyline({}, 1)}));
        QVERIFY(drawsAsTheStepper({4, 4}, 0, {{{2, 1}, {2, 1}, 1}}, {asAPolyline({{2, 1}}, 1)}));
        const Lines lines{{{0, 0}, {3, 1}, 1}, {{3, 1}, {0, 0}, 1}};
        QVERIFY(drawsAsTheStepper(
            {0, 4}, 8, lines, {oneByOne(), inABatch(2), asAPolyline({{0, 0}, {3, 1}, {0, 0}}, 1)}));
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
            QVERIFY(drawsAsTheStepper({2000, 2000}, 0, lines));
        }
    }
};

QTEST_APPLESS_MAIN(TestDraw)
#include "tst_draw.moc"
