#include "examples/examples.h"
#include "examples/sketch.h"
#include "support/tr.h"

namespace octant::examples {
namespace {

constexpr Point LanternMiddle{32, 31};

DrawnShape ovalAroundLantern(int radiusX, int radiusY)
{
    const Point reach{radiusX, radiusY};
    return oval(LanternMiddle - reach, LanternMiddle + reach);
}

// A curve from cap to cap, whose ends and whose belly are so far right of the middle.
DrawnShape lanternRib(int ends, int belly)
{
    const int control = ends + (belly - ends) * 4 / 3;
    return {.kind = DrawnShape::Kind::Curve,
            .points = {LanternMiddle + Point{ends, -14}, LanternMiddle + Point{ends, 14},
                       LanternMiddle + Point{control, -9}, LanternMiddle + Point{control, 9}}};
}

Shapes lanternPaper()
{
    return {solid(ovalAroundLantern(19, 15), Ruby),     solid(ovalAroundLantern(17, 12), Ember),
            solid(ovalAroundLantern(10, 10), Gold),     solid(ovalAroundLantern(3, 6), Butter),
            stroked(lanternRib(-6, -13), Wine),         stroked(lanternRib(6, 13), Wine),
            stroked(lanternRib(-2, -6), Ruby),          stroked(lanternRib(2, 6), Ruby),
            stroked(ovalAroundLantern(19, 15), Outline)};
}

Shapes lanternCap(int top)
{
    return {outlined(box({24, top}, {40, top + 4}, 1), Clay),
            solid(box({26, top + 1}, {35, top + 3}), Gold),
            stroked(rule({27, top + 1}, {31, top + 1}), Butter)};
}

Shapes lanternFittings()
{
    const DrawnShape tassel = Pen({30, 54})
                                  .curveTo({29, 56}, {29, 58}, {29, 61})
                                  .lineTo({35, 61})
                                  .curveTo({35, 58}, {35, 56}, {34, 54})
                                  .closed();
    return Shapes{stroked(rule({32, 8}, {32, 13}), Clay),
                  stroked(rule({32, 49}, {32, 52}), Clay),
                  outlined(tassel, Ruby),
                  stroked(rule({31, 56}, {31, 60}), Ember),
                  stroked(rule({34, 58}, {34, 60}), Wine),
                  outlined(oval({30, 51}, {34, 55}), Gold)}
           + lanternCap(13) + lanternCap(45);
}

Shapes lanternBranch()
{
    const DrawnShape bough = Pen({-2, 7})
                                 .curveTo({12, 9}, {20, 2}, {34, 3})
                                 .curveTo({42, 3}, {48, 6}, {56, 3})
                                 .curveTo({49, 10}, {42, 7}, {33, 7})
                                 .curveTo({20, 7}, {14, 15}, {-2, 13})
                                 .closed();
    const DrawnShape light = Pen({-2, 9}).curveTo({12, 11}, {19, 4}, {29, 4}).open();
    Shapes shapes{solid(bough, Wood), stroked(light, Clay), stroked(bough, Outline)};
    for (const Point blossom :
         {Point{7, 7}, Point{15, 11}, Point{22, 3}, Point{46, 7}, Point{56, 3}})
        shapes << solid(oval(blossom - Point{2, 2}, blossom + Point{2, 2}), Ruby)
               << sparkle(blossom, 1, White, Gold);
    return shapes;
}

Shapes lanternGlow(int radius)
{
    return {solid(ovalAroundLantern(radius + 3, radius + 1), Dusk, Dither::Half),
            solid(ovalAroundLantern(radius, radius - 2), Dusk)};
}

} // namespace

State lantern()
{
    Sprite sprite = emptySprite({64, 64}, {260, 180, 260});
    addBackdrop(sprite, Tr::tr("Backdrop"),
                Shapes{solid(box({0, 0}, {63, 63}), Night)} + sparkle({7, 54}, 2, Slate, Frost)
                    + sparkle({56, 57}, 1, Slate, Frost) + sparkle({59, 13}, 1, Dusk, Steel));
    addTweenedShapes(sprite, Tr::tr("Glow"), {{0, lanternGlow(24)}, {2, lanternGlow(26)}});
    addStillShapes(sprite, Tr::tr("Branch"), lanternBranch());
    addStillShapes(sprite, Tr::tr("Lantern"), lanternPaper() + lanternFittings());
    sprite.tags = {{.name = Tr::tr("glow"),
                    .from = 0,
                    .to = 2,
                    .direction = Tag::Direction::PingPong,
                    .colour = Ember}};
    return {.sprite = sprite, .layer = sprite.layerCount() - 1};
}

} // namespace octant::examples
