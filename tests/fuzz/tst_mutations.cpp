#include "fuzz/targets.h"
#include "helpers/pictures.h"

using namespace octant;

// A short, seeded stand-in for scripts/fuzz.
class TestMutations : public QObject
{
    Q_OBJECT

    static QByteArray mutated(QByteArray bytes, Dice &dice)
    {
        for (int n = dice.between(1, 3); n > 0 && !bytes.isEmpty(); --n) {
            const int at = dice.between(0, int(bytes.size()) - 1);
            switch (dice.between(0, 4)) {
            case 0: bytes.remove(at, dice.between(1, 8)); break;
            case 1: bytes.insert(at, bytes.mid(dice.between(0, at), dice.between(1, 16))); break;
            case 2: bytes[at] = QByteArray("\0\xff\x80-9, \n", 8).at(dice.between(0, 7)); break;
            default: bytes[at] = char(bytes[at] ^ 1 << dice.between(0, 7));
            }
        }
        return bytes;
    }

private slots:
    void everyParserSurvivesAndStillTellsGoodFromBad()
    {
        Dice dice(23);
        for (const FuzzTarget &target : fuzzTargets()) {
            int accepted = 0;
            for (int i = 0; i < 1500; ++i)
                accepted +=
                    target.run(mutated(target.seeds[i % target.seeds.size()], dice)) ? 1 : 0;
            QVERIFY2(accepted > 0 && accepted < 1500, target.name);
            QVERIFY2(std::ranges::all_of(target.seeds, target.run), target.name);
        }
    }

    void theScriptRunsEveryTarget()
    {
        QFile script(OCTANT_TESTS "/../scripts/fuzz");
        QVERIFY(script.open(QIODevice::ReadOnly));
        QByteArrayList names;
        for (const FuzzTarget &target : fuzzTargets())
            names << target.name;
        QVERIFY2(script.readAll().simplified().contains("targets=(" + names.join(' ') + ')'),
                 names.join(' '));
    }
};

QTEST_GUILESS_MAIN(TestMutations)
#include "tst_mutations.moc"
