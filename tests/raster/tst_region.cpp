#include "helpers/pictures.h"

using namespace octant;

class TestRegion : public QObject
{
    Q_OBJECT

private slots:
    void overlappingSpansBecomeOne()
    {
        RegionBuilder builder;
        for (const Span span : {Span{1, 4, 6}, Span{1, 0, 1}, Span{0, 2, 2}, Span{1, 2, 4}})
            builder.add(span);
        const Region region = builder.take();
        QCOMPARE(region.spans().size(), 2U);
        QCOMPARE(picture(region), "..#....\n"
                                  "#######\n");
    }

    void setOperationsAgreeWithEachPixel()
    {
        Dice dice(4);
        const Rect field{-8, -4, 8, 4};
        const auto random = [&] {
            RegionBuilder builder;
            for (int n = dice.between(0, 40); n > 0; --n)
                builder.add(dice.in(field));
            builder.add(dice.boxIn(field));
            return builder.take();
        };
        for (int i = 0; i < 1000; ++i) {
            const Region a = random();
            const Region b = random();
            const Rect clip = dice.boxIn(field);
            const auto where = [&](auto wanted) {
                auto pixels = Region(field).pixels();
                std::erase_if(pixels, [&](Point p) { return !wanted(p); });
                return Region::of(pixels);
            };
            QCOMPARE(a.united(b), where([&](Point p) { return a.contains(p) || b.contains(p); }));
            QCOMPARE(a.intersected(b),
                     where([&](Point p) { return a.contains(p) && b.contains(p); }));
            QCOMPARE(a.subtracted(b),
                     where([&](Point p) { return a.contains(p) && !b.contains(p); }));
            QCOMPARE(a.clippedTo(clip),
                     where([&](Point p) { return a.contains(p) && clip.contains(p); }));
        }
    }
};

QTEST_APPLESS_MAIN(TestRegion)
#include "tst_region.moc"
