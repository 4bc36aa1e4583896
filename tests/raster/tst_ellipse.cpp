#include "helpers/pictures.h"
#include "raster/ellipse.h"

using namespace octant;

class TestEllipse : public QObject
{
    Q_OBJECT

    static std::vector<Point> quadrant(int rx, int ry)
    {
        EllipseStepper stepper(rx, ry);
        std::vector<Point> pixels{stepper.pixel()};
        while (!stepper.isDone()) {
            stepper.advance();
            pixels.push_back(stepper.pixel());
        }
        return pixels;
    }

private slots:
    void givesTheTextbookPixels()
    {
        const std::vector<Point> expected{{0, 6}, {1, 6}, {2, 6}, {3, 6}, {4, 5}, {5, 5},
                                          {6, 4}, {7, 3}, {8, 2}, {8, 1}, {8, 0}};
        QCOMPARE(quadrant(8, 6), expected);
    }

    void eachDecisionIsTheEquationAtTheMidpoint()
    {
        for (int rx = 0; rx <= 40; ++rx) {
            for (int ry = 0; ry <= 40; ++ry) {
                for (EllipseStepper stepper(rx, ry); !stepper.isDone(); stepper.advance()) {
                    // Doubled coordinates make the midpoint whole, and f four times as large.
                    const Point toMidpoint =
                        stepper.isInFirstRegion() ? Point{2, -1} : Point{1, -2};
                    const auto [x, y] = stepper.pixel() + stepper.pixel() + toMidpoint;
                    const int fourF = ry * ry * x * x + rx * rx * y * y - 4 * rx * rx * ry * ry;
                    QCOMPARE(4 * stepper.decision().whole + stepper.decision().quarters, fourF);
                }
            }
        }
    }

    void endsOnTheAxisAtEverySize()
    {
        constexpr int Most = EllipseStepper::MaxRadius;
        QCOMPARE(quadrant(Most, Most).back(), (Point{Most, 0}));
        QCOMPARE(quadrant(0, 3).back(), (Point{0, 0}));
        QCOMPARE(quadrant(3, 0).size(), 1);
        // The method's known flaw: it misses the tip of a flat ellipse.
        QCOMPARE(quadrant(8, 1).back(), (Point{7, 0}));
    }
};

QTEST_APPLESS_MAIN(TestEllipse)
#include "tst_ellipse.moc"
