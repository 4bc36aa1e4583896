#include "helpers/pictures.h"
#include "raster/circle.h"
#include "raster/floodfill.h"
#include "raster/shapes.h"

#include <climits>

using namespace octant;

class TestShapes : public QObject
{
    Q_OBJECT

    // The outline is closed if a flood from outside leaves exactly the fill.
    template<typename Figure>
    static bool isSound(const Figure &shape)
    {
        const Region border = outline(shape);
        const Rect box = shape.box;
        RegionBuilder mirrored;
        RegionBuilder flipped;
        for (const Span span : border.spans()) {
            mirrored.add(
                Span{span.y, box.left + box.right - span.right, box.left + box.right - span.left});
            flipped.add(Span{box.top + box.bottom - span.y, span.left, span.right});
        }
        const Rect field = box.grown(1);
        const Region open = Region(field).subtracted(border);
        const Region outside = floodFillRows(field.topLeft(), field, [&](int y) {
            return open.clippedTo({field.left, y, field.right, y});
        });
        return border.bounds() == box && mirrored.take() == border && flipped.take() == border
               && Region(field).subtracted(outside) == filled(shape);
    }

private slots:
    void theSixteenPixelCircleIsTheOneArtistsDraw()
    {
        QCOMPARE(picture(outline(Ellipse{Rect::ofSize(16, 16)}, Rect::ofSize(8, 8))), ".....###\n"
                                                                                      "...##...\n"
                                                                                      "..#.....\n"
                                                                                      ".#......\n"
                                                                                      ".#......\n"
                                                                                      "#.......\n"
                                                                                      "#.......\n"
                                                                                      "#.......\n");
    }

    void everyEllipseIsClosedSymmetricAndFillsItsBox()
    {
        for (int width = 1; width <= 130; ++width) {
            for (int height = 1; height <= 130; ++height)
                QVERIFY2(isSound(Ellipse{Rect::ofSize(width, height).translated({-9, 4})}),
                         coordinatesOf({width, height}).c_str());
        }
        QVERIFY(isSound(Ellipse{Rect::ofSize(5000, 2500)}));
        for (const Rect box : {Rect::ofSize(118, 17), Rect::ofSize(3, 121), Rect::ofSize(130, 2),
                               Rect::ofSize(4, 99)})
            QVERIFY(isConnected(outline(Ellipse{box})));
    }

    void anOddSquareGivesTheMidpointCircle()
    {
        for (int radius = 0; radius <= 400; ++radius) {
            RegionBuilder expected;
            for (CircleStepper step(radius);; step.advance()) {
                const auto [x, y] = step.pixel();
                for (const Point p : {Point{x, y}, {y, x}, {-x, y}, {-y, x}}) {
                    expected.add(p);
                    expected.add(-p);
                }
                if (step.isDone())
                    break;
            }
            QCOMPARE(outline(Circle{{}, radius}), expected.take());
        }
        QVERIFY(outline(Circle{{}, -1}).isEmpty());
    }

    void rectanglesAreSoundAtEveryRadius()
    {
        QCOMPARE(picture(outline(Rectangle{Rect::ofSize(7, 5), 2})), ".#####.\n"
                                                                     "#.....#\n"
                                                                     "#.....#\n"
                                                                     "#.....#\n"
                                                                     ".#####.\n");
        for (const Point size : Region(Rect{1, 1, 20, 20}).pixels()) {
            for (int radius = 0; radius < 12; ++radius)
                QVERIFY(isSound(Rectangle{Rect::ofSize(size.x, size.y), radius}));
        }
    }

    void oppositeArcsMakeTheCircle()
    {
        QCOMPARE(picture(outline(Arc{{{5, 5}, 3}, {1, 0}, {0, 1}})), "...#\n"
                                                                     "...#\n"
                                                                     "..#.\n"
                                                                     "##..\n");
        Dice dice(10);
        for (int i = 0; i < 300; ++i) {
            const Circle circle{{3, -4}, dice.between(2, 30)};
            const auto pixels = outline(circle).pixels();
            const Point a = pixels[dice.bits() % pixels.size()] - circle.centre;
            const Point b = pixels[dice.bits() % pixels.size()] - circle.centre;
            QCOMPARE(outline(Arc{circle, a, b}).united(outline(Arc{circle, b, a})),
                     outline(circle));
            QVERIFY(a == b
                    || outline(Arc{circle, a, b}).intersected(outline(Arc{circle, b, a})).area()
                           == 2);
            QVERIFY(isConnected(outline(Arc{circle, a, b})));
        }
    }

    void clippedEqualsFiltered()
    {
        Dice dice(11);
        const Rect field{-30, -30, 30, 30};
        for (int i = 0; i < 3000; ++i) {
            const Rect clip = dice.boxIn(field);
            const Ellipse ellipse{dice.boxIn(field)};
            const Rectangle rectangle{dice.boxIn(field), i % 9};
            QCOMPARE(outline(ellipse, clip), outline(ellipse).clippedTo(clip));
            QCOMPARE(filled(ellipse, clip), filled(ellipse).clippedTo(clip));
            QCOMPARE(outline(rectangle, clip), outline(rectangle).clippedTo(clip));
        }
    }

    void theLargestEllipseCostsOnlyWhatIsVisible()
    {
        const Ellipse largest{Rect::everything()};
        QCOMPARE(outline(largest, {-2, INT_MIN, 2, INT_MIN + 3}),
                 Region(Rect{-2, INT_MIN, 2, INT_MIN}));
        QCOMPARE(outline(largest, {INT_MAX - 3, -2, INT_MAX, 2}),
                 Region(Rect{INT_MAX, -2, INT_MAX, 2}));
        QCOMPARE(filled(largest, {-2, -2, 2, 2}).area(), 25);
    }
};

QTEST_APPLESS_MAIN(TestShapes)
#include "tst_shapes.moc"
