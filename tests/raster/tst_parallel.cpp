#include "helpers/pictures.h"
#include "raster/parallel.h"

using namespace octant;

class TestParallel : public QObject
{
    Q_OBJECT

private slots:
    void bothSchemesGiveTheSerialLine()
    {
        Dice dice(9);
        for (int i = 0; i < 300; ++i) {
            const Rect field = Rect{0, 0, 0, 0}.grown(i % 25);
            const Line whole(dice.in(field), dice.in(field), Tie(i % 2), Start(i % 3));
            const Line line = i % 7 == 0 ? whole.clippedTo(dice.boxIn(field)) : whole;
            for (const int workers : {1, 2, 3, 7, 100}) {
                QCOMPARE(pixelsByPartition(line, workers), listed(line));
                QCOMPARE(pixelsByDistance(line, workers), listed(line));
            }
        }
    }

    void eachPartFindsItsOwnStart()
    {
        const std::vector<Line> parts = partition(Line({20, 10}, {30, 18}), 3);
        QCOMPARE(parts.size(), 3U);
        QCOMPARE(*parts[1].begin(), (Point{24, 13}));
        QCOMPARE(parts[1].begin().decision(), 10);
        QCOMPARE(parts[2].size(), 3);
    }
};

QTEST_APPLESS_MAIN(TestParallel)
#include "tst_parallel.moc"
