#include "helpers/pictures.h"
#include "raster/clip.h"

using namespace octant;

namespace {

constexpr std::array Clippers{clipCohenSutherland, clipLiangBarsky};

// By separating axes, in whole numbers.
bool meets(LineSegment line, ClipWindow window)
{
    if ((outcodeOf(line.from, window) & outcodeOf(line.to, window)) != 0)
        return false;
    const Position along = line.to - line.from;
    int onLeft = 0;
    int onRight = 0;
    for (const double x : {window.min.x, window.max.x}) {
        for (const double y : {window.min.y, window.max.y}) {
            const std::int64_t turn = std::int64_t(along.x) * std::int64_t(y - line.from.y)
                                      - std::int64_t(along.y) * std::int64_t(x - line.from.x);
            onLeft += turn > 0 ? 1 : 0;
            onRight += turn < 0 ? 1 : 0;
        }
    }
    return onLeft < 4 && onRight < 4;
}

int windingAbout(Position p, const std::vector<Position> &polygon)
{
    int winding = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Position a = polygon[i];
        const Position b = polygon[(i + 1) % polygon.size()];
        if (a.y <= p.y && b.y > p.y && cross(b - a, p - a) > 0)
            ++winding;
        if (b.y <= p.y && a.y > p.y && cross(b - a, p - a) < 0)
            --winding;
    }
    return winding;
}

Position wholePosition(Dice &dice, int reach)
{
    return Position::of({dice.between(-reach, reach), dice.between(-reach, reach)});
}

ClipWindow windowSpanning(Position a, Position b)
{
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
}

} // namespace

class TestClip : public QObject
{
    Q_OBJECT

private slots:
    void clipsTextbookLines()
    {
        const ClipWindow window{{10, 10}, {50, 40}};
        QCOMPARE(outcodeOf({60, 5}, window), 0b0110U);
        QCOMPARE(outcodeOf({5, 50}, window), 0b1001U);
        for (const auto clip : Clippers) {
            QVERIFY(clip({{0, 25}, {60, 5}}, window) == LineSegment({10, 65.0 / 3}, {45, 10}));
            QVERIFY(clip({{0, 10}, {60, 10}}, window) == LineSegment({10, 10}, {50, 10}));
            QVERIFY(clip({{0, 20}, {20, 0}}, window) == LineSegment({10, 10}, {10, 10}));
            QVERIFY(!clip({{0, 19}, {19, 0}}, window));
            QVERIFY(!clip({{0, 0}, {9, 9}}, {{5, 5}, {4, 6}}));
        }
    }

    void isExactForWholeNumbers()
    {
        Dice dice(1);
        for (int i = 0; i < 100'000; ++i) {
            const int reach = i % 2 == 0 ? 4 : 1 << 25;
            const Position corner = wholePosition(dice, reach);
            const ClipWindow window = windowSpanning(corner, wholePosition(dice, reach));
            const LineSegment line{wholePosition(dice, reach), wholePosition(dice, reach)};
            const auto part = clipLiangBarsky(line, window);
            QCOMPARE(part.has_value(), meets(line, window));
            QVERIFY(clipCohenSutherland(line, window) == part);
            if (!part)
                continue;
            for (const auto clip : Clippers)
                QVERIFY(clip({line.to, line.from}, window) == LineSegment(part->to, part->from));
        }
    }

    void staysInsideWhenGrazingACorner()
    {
        Dice dice(2);
        const ClipWindow window{{0.1, 0.3}, {7.7, 9.1}};
        for (int i = 0; i < 50'000; ++i) {
            const Position along{dice.upTo(2.0) - 1, dice.upTo(2.0) - 1};
            const Position corner = i % 2 == 0 ? window.min : window.max;
            const LineSegment line{corner - along * dice.upTo(20.0),
                                   corner + along * dice.upTo(20.0)};
            for (const auto clip : Clippers) {
                const auto part = clip(line, window);
                QVERIFY(!window.contains(line.from) || (part && part->from == line.from));
                QVERIFY(!window.contains(line.to) || (part && part->to == line.to));
                if (!part)
                    continue;
                for (const Position end : {part->from, part->to}) {
                    QVERIFY(window.contains(end));
                    QVERIFY(std::abs(cross(along, end - corner)) < 1e-9);
                }
            }
        }
    }

    void clipsTextbookPolygons()
    {
        const std::vector<Position> triangle{{0, 0}, {8, 0}, {4, 8}};
        const std::vector<Position> cut{{0, 0}, {6, 0}, {6, 4}, {4, 8}};
        QVERIFY(clipSutherlandHodgman(triangle, {{-9, -9}, {6, 9}}) == cut);
        QVERIFY(clipSutherlandHodgman(triangle, {{0, 0}, {8, 8}}) == triangle);
        QVERIFY(clipSutherlandHodgman(triangle, {{9, 0}, {12, 8}}).empty());
        QVERIFY(clipSutherlandHodgman(triangle, {{3, 3}, {2, 2}}).empty());
        QVERIFY(clipSutherlandHodgman({}, {{0, 0}, {8, 8}}).empty());
    }

    void keepsTheWindingOfAnyPolygon()
    {
        Dice dice(3);
        for (int i = 0; i < 3000; ++i) {
            const Position corner = wholePosition(dice, 6);
            const ClipWindow window = windowSpanning(corner, wholePosition(dice, 6));
            std::vector<Position> polygon(std::size_t(dice.between(1, 8)));
            for (Position &vertex : polygon)
                vertex = wholePosition(dice, 9);
            const std::vector<Position> part = clipSutherlandHodgman(polygon, window);
            QVERIFY(std::ranges::adjacent_find(part) == part.end());
            for (const Position vertex : part)
                QVERIFY(window.contains(vertex));
            for (int probe = 0; probe < 30; ++probe) {
                const Position p{dice.upTo(14.0) - 7, dice.upTo(14.0) - 7};
                QCOMPARE(windingAbout(p, part), window.contains(p) ? windingAbout(p, polygon) : 0);
            }
        }
    }
};

QTEST_APPLESS_MAIN(TestClip)
#include "tst_clip.moc"
