#include "helpers/pictures.h"
#include "lesson/exercises.h"
#include "lesson/pseudocode.h"
#include "lesson/report.h"
#include "lesson/story.h"

#include <QRandomGenerator>

using namespace octant;

class TestTrace : public QObject
{
    Q_OBJECT

    static Method usual(Algorithm algorithm) { return Method::usual(Shape::Line, algorithm); }

private slots:
    void exactDdaDiffersOnlyByTiesAndOnlyWhereTheyCanBe()
    {
        Method exact = usual(Algorithm::Dda);
        exact.arithmetic = Arithmetic::Exact;
        for (const Point end : Region(Rect{-25, -25, 25, 25}).pixels()) {
            const Figure line = Figure::line({-3, 2}, Point{-3, 2} + end);
            const Comparison comparison(line, {}, exact);
            for (const Difference &difference : comparison.differences()) {
                QCOMPARE(difference.cause, Cause::Tie);
                QCOMPARE(std::max(std::abs(end.x), std::abs(end.y)) / std::gcd(end.x, end.y) % 2,
                         0);
            }
            QVERIFY(accuracyOf(comparison.first()).greatest <= 0.5);
            QVERIFY(Comparison(line, usual(Algorithm::Midpoint), usual(Algorithm::TwoPoint))
                        .differences()
                        .empty());
        }
    }

    void floatDriftsOnALongLine()
    {
        const Comparison comparison(classicExamples()[5].figure, {}, usual(Algorithm::Dda));
        QVERIFY(accuracyOf(comparison.second()).greatest > 0.7);
        QVERIFY(comparison.verdict().contains("drift"));
    }

    void everyStepTakesOneOfItsCandidatesAndLightsOneLine()
    {
        for (const Example &example : classicExamples()) {
            for (const Method &method : allMethods(example.figure.shape)) {
                const Trace trace = Trace::of(example.figure, method);
                for (int index = 1; index <= std::min(trace.steps(), 30); ++index) {
                    const Choice choice = choiceAt(trace, index).value();
                    QVERIFY(trace.isDda() || trace.pixels[index] == choice.kept
                            || trace.pixels[index] == choice.moved);
                    QCOMPARE(std::ranges::count_if(pseudocodeAt(trace, index), &CodeLine::lit), 1);
                }
            }
        }
    }

    void pIsTheScaledDifferenceOfTheDistances()
    {
        for (int octant = 1; octant <= 8; ++octant) {
            const Trace trace = Trace::of(Figure::line({}, turnedInto({10, 8}, octant)), {});
            for (int index = 1; index <= trace.steps(); ++index) {
                const Choice choice = choiceAt(trace, index).value();
                QCOMPARE(qRound(10 * (choice.lowerDistance() - choice.upperDistance())),
                         trace.decisions[index - 1].whole);
            }
        }
    }

    void ellipsesAreExactAtTheLimitAndTheFlawIsNamed()
    {
        const Method midpoint{Algorithm::Midpoint};
        const Trace huge = Trace::of(Figure::ellipse({}, {999'999, 1'000'000}), midpoint);
        QCOMPARE(huge.pixels.back(), (Point{999'999, 0}));
        QCOMPARE(written(huge.decisions.front()), "−999996750001499999.75");

        const Trace flat = Trace::of(Figure::ellipse({}, {8, 1}), midpoint);
        QCOMPARE(flat.pixels.back(), (Point{7, 0}));
        QVERIFY(remarkOn(flat).contains("flaw"));
    }

    void practiceLinesLieInTheChosenOctant()
    {
        QRandomGenerator random(1);
        for (int i = 0; i < 400; ++i) {
            const Figure line = randomLine(i % 8 + 1, random);
            QCOMPARE(octantOf(line.end - line.origin), i % 8 + 1);
        }
    }
};

QTEST_GUILESS_MAIN(TestTrace)
#include "tst_trace.moc"
