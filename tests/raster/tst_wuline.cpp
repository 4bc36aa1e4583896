#include "helpers/pictures.h"
#include "raster/wuline.h"

#include <map>

using namespace octant;

class TestWuLine : public QObject
{
    Q_OBJECT

    using Shares = std::map<std::pair<int, int>, std::int64_t>;

    static Shares sharesOf(const std::vector<PixelCoverage> &pixels)
    {
        Shares shares;
        for (const PixelCoverage covered : pixels)
            shares[{covered.pixel.x, covered.pixel.y}] = covered.share;
        return shares;
    }

    // One minus the distance from the true line along the minor axis, in parts of twice the length.
    static Shares byDefinition(Point from, Point to)
    {
        const Point delta = to - from;
        const int major = std::max({std::abs(delta.x), std::abs(delta.y), 1});
        const Rect box = Rect::spanning(from, to);
        Shares shares;
        for (int y = box.top; y <= box.bottom; ++y) {
            for (int x = box.left; x <= box.right; ++x) {
                const int distance = std::abs((x - from.x) * delta.y - (y - from.y) * delta.x);
                if (distance < major)
                    shares[{x, y}] = std::int64_t{2} * (major - distance);
            }
        }
        return shares;
    }

private slots:
    void everyPixelComesOnceWithItsExactShare()
    {
        const Point from{3, -2};
        for (int y = -14; y <= 14; ++y) {
            for (int x = -14; x <= 14; ++x) {
                const Point to = from + Point{x, y};
                const std::vector pixels = WuLine(from, to).pixels();
                QVERIFY(sharesOf(pixels) == byDefinition(from, to));
                QCOMPARE(pixels.size(), sharesOf(pixels).size());
                QVERIFY(pixels == WuLine(to, from).pixels());
                QCOMPARE(pixels.front().share, pixels.front().whole);
            }
        }
    }

    void halfEndsChangeOnlyTheEnds()
    {
        Shares expected = byDefinition({0, 0}, {3, 6});
        expected[{0, 0}] = 6;
        expected[{3, 6}] = 6;
        QVERIFY(sharesOf(WuLine({0, 0}, {3, 6}, WuLine::Ends::Half).pixels()) == expected);
        QCOMPARE(WuLine({1, 1}, {1, 1}, WuLine::Ends::Half).pixels().at(0).alpha(), 255);
    }

    void clippingIsExact()
    {
        Dice dice(15);
        const auto point = [&] { return Point{dice.between(-20, 19), dice.between(-20, 19)}; };
        for (int round = 0; round < 5000; ++round) {
            const WuLine line(point(), point(), WuLine::Ends(round % 2));
            const Rect clip = Rect::spanning(point(), point());
            std::vector expected = line.pixels();
            std::erase_if(expected, [&](PixelCoverage c) { return !clip.contains(c.pixel); });
            QVERIFY(line.pixels(clip) == expected);
        }
        QVERIFY(WuLine({0, 0}, {5, 2}).pixels(Rect()).empty());
    }

    void spansAllCoordinates()
    {
        const Rect all = Rect::everything();
        const WuLine line(all.topLeft(), {all.right, all.bottom - 1});
        const std::vector middle = line.pixels({0, -5, 0, 5});
        QCOMPARE(middle.size(), 2U);
        QCOMPARE(middle[0].share + middle[1].share, middle[0].whole);
        QCOMPARE(middle[0].alpha(), 128);

        const std::vector end = line.pixels({all.right - 1, all.top, all.right, all.bottom});
        QCOMPARE(end.size(), 3U);
        QCOMPARE(end[1].share, 2);
        QCOMPARE(end[2].alpha(), 255);
    }
};

QTEST_APPLESS_MAIN(TestWuLine)
#include "tst_wuline.moc"
