#include "examples/examples.h"
#include "examples/sketch.h"
#include "support/tr.h"
#include <QtMath>

namespace octant::examples {
namespace {

// The sword and its trail are drawn pointing up, with the hand at (0, 0).

Shapes swordShapes()
{
    const DrawnShape blade = polygon({{-4, -7}, {-4, -30}, {0, -37}, {4, -30}, {4, -7}});
    const DrawnShape grip = polygon({{-2, -4}, {2, -4}, {2, 6}, {-2, 6}});
    const DrawnShape guard =
        polygon({{-10, -10}, {-6, -8}, {6, -8}, {10, -10}, {9, -6}, {5, -3}, {-5, -3}, {-9, -6}});
    return {
        outlined(blade, Steel),
        solid(polygon({{-4, -7}, {-4, -30}, {0, -37}, {0, -7}}), White),
        stroked(Pen({0, -8}).lineTo({0, -26}).open(), Slate),
        stroked(blade, Outline),
        solid(grip, Wood),
        stroked(Pen({-1, -2}).lineTo({-1, 4}).open(), Clay),
        stroked(grip, Outline),
        outlined(oval({-3, 4}, {3, 10}), Gold),
        stroked(rule({-1, 6}, {0, 6}), Butter),
        outlined(guard, Gold),
        stroked(Pen({-6, -7}).lineTo({6, -7}).open(), Butter),
        stroked(guard, Outline),
        outlined(oval({-3, -9}, {3, -3}), Ruby),
        stroked(rule({-1, -7}, {-1, -7}), White),
    };
}

constexpr double SwordLength = 37;

// The way that the tip has come in the last \a degrees, back from where it is.
PathSegment wakeOfTip(double degrees)
{
    const double sweep = -qDegreesToRadians(degrees);
    const double handle = SwordLength * 4 / 3 * std::tan(sweep / 4);
    const Position end = Position{std::sin(sweep), -std::cos(sweep)} * SwordLength;
    const Position heading{std::cos(sweep), std::sin(sweep)};
    return {{0, -SwordLength}, {handle, -SwordLength}, end - heading * handle, end};
}

// Three crescents, each thinner and lighter than the one under it.
Shapes trailShapes(double degrees)
{
    const PathSegment rim = wakeOfTip(degrees);
    const auto crescent = [&rim](double innerRadius) {
        const double inward = innerRadius / SwordLength;
        return Pen(rim.from)
            .curveTo(rim.firstControl, rim.secondControl, rim.to)
            .curveTo(rim.secondControl * 0.96, rim.firstControl * (0.2 + 0.8 * inward),
                     rim.from * inward)
            .closed();
    };
    return {solid(crescent(18), Azure), solid(crescent(25), Haze), solid(crescent(32), White)};
}

Shapes swung(Shapes shapes, double degrees)
{
    constexpr Point Hand{36, 46};
    for (DrawnShape &shape : shapes) {
        shape = shape.translated(Hand);
        shape.pivot = Position::of(Hand);
        shape.turn = degrees;
    }
    return shapes;
}

Shapes swordBackdrop()
{
    return Shapes{solid(box({0, 0}, {79, 63}), Night),
                  solid(oval({10, 2}, {69, 61}), Dusk, Dither::Half),
                  solid(oval({13, 5}, {66, 58}), Dusk)}
           + sparkle({8, 9}, 2, Slate, Frost) + sparkle({72, 13}, 1, Slate, Frost)
           + sparkle({6, 50}, 1, Slate, Frost) + sparkle({74, 57}, 1, Dusk, Steel);
}

} // namespace

State sword()
{
    Sprite sprite = emptySprite({80, 64}, {300, 70, 70, 70, 180, 40, 40, 50, 60, 140, 80, 80, 80});
    addBackdrop(sprite, Tr::tr("Backdrop"), swordBackdrop());
    addTweenedShapes(sprite, Tr::tr("Trail"),
                     {{5, swung(trailShapes(45), 0)},
                      {7, swung(trailShapes(108), 90)},
                      {8, swung(trailShapes(54), 90)}});
    const Shapes shapes = swordShapes();
    addTweenedShapes(sprite, Tr::tr("Sword"),
                     {{0, swung(shapes, 0), Easing::SoftEnds},
                      {4, swung(shapes, -45)},
                      {7, swung(shapes, 90)},
                      {9, swung(shapes, 90), Easing::SoftEnds},
                      {12, swung(shapes, 0)}});
    sprite.tags = {{.name = Tr::tr("swing"), .from = 0, .to = 12, .colour = Ember}};
    return {.sprite = sprite, .layer = sprite.layerCount() - 1};
}

} // namespace octant::examples
