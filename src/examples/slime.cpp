#include "examples/examples.h"
#include "examples/sketch.h"
#include "support/tr.h"

namespace octant::examples {
namespace {

constexpr int SlimeMiddle = 24;
constexpr int SlimeFloor = 47;

struct SlimePose
{
    int frame = 0;
    int halfWidth = 0;
    int height = 0;
    int lift = 0; ///< above the floor
    Easing easing = Easing::Steady;
};

// A dome with a rounded foot, which fills the box.
DrawnShape blob(double left, double top, double right, double bottom)
{
    const double middle = (left + right) / 2;
    const double half = (right - left) / 2;
    const double belly = bottom - (bottom - top) * 0.3;
    const double shoulder = top + (bottom - top) * 0.35;
    const double foot = bottom - (bottom - top) * 0.05;
    return Pen({middle, top})
        .curveTo({middle + half * 0.55, top}, {right, shoulder}, {right, belly})
        .curveTo({right, foot}, {middle + half * 0.65, bottom}, {middle, bottom})
        .curveTo({middle - half * 0.65, bottom}, {left, foot}, {left, belly})
        .curveTo({left, shoulder}, {middle - half * 0.55, top}, {middle, top})
        .closed();
}

Shapes slimeFace(Point middle, int spread)
{
    Shapes face;
    for (const int side : {-1, 1}) {
        const Point eye = middle + Point{side * spread, 0};
        const Point cheek = eye + Point{side * 3, 3};
        face << solid(box(eye - Point{1, 2}, eye + Point{1, 1}), Outline)
             << stroked(rule(eye - Point{1, 2}, eye - Point{1, 1}), White)
             << stroked(rule(cheek - Point{1, 0}, cheek + Point{1, 0}), Gold);
    }
    face << stroked(rule(middle + Point{-2, 2}, middle + Point{-1, 3}), Pine)
         << stroked(rule(middle + Point{-1, 3}, middle + Point{1, 3}), Pine)
         << stroked(rule(middle + Point{1, 3}, middle + Point{2, 2}), Pine);
    return face;
}

Shapes slimeShapes(const SlimePose &pose)
{
    const int left = SlimeMiddle - pose.halfWidth;
    const int right = SlimeMiddle + pose.halfWidth;
    const int bottom = SlimeFloor - pose.lift;
    const int top = bottom - pose.height;
    const Point shine{SlimeMiddle - pose.halfWidth * 2 / 5, top + pose.height / 4};
    const DrawnShape body = blob(left, top, right, bottom);
    return Shapes{solid(body, Moss), solid(blob(left + 1, top + 1, right - 3, bottom - 3), Leaf),
                  solid(oval(shine - Point{2, 2}, shine + Point{4, 1}), Lime),
                  solid(box(shine - Point{1, 1}, shine + Point{1, 0}), White), stroked(body, Pine)}
           + slimeFace({SlimeMiddle, bottom - pose.height * 9 / 20}, (pose.halfWidth + 5) / 3);
}

Shapes slimeShadow(const SlimePose &pose)
{
    const int reach = pose.halfWidth + 2 - pose.lift / 3;
    return {solid(
        oval({SlimeMiddle - reach, SlimeFloor - 3}, {SlimeMiddle + reach, SlimeFloor + 2}), Wood)};
}

Shapes slimeBackdrop()
{
    return {
        solid(box({0, 0}, {47, 55}), Sky),       solid(box({0, 20}, {47, 23}), Haze, Dither::Half),
        solid(box({0, 24}, {47, 55}), Haze),     solid(oval({32, 5}, {41, 13}), White),
        solid(box({29, 9}, {45, 13}, 2), White), solid(box({2, 14}, {12, 17}, 1), White),
        solid(oval({-14, 31}, {20, 56}), Sky),   solid(oval({22, 34}, {62, 60}), Sky),
        solid(box({0, 42}, {47, 55}), Clay),     stroked(rule({0, 42}, {47, 42}), Gold),
        stroked(rule({3, 52}, {6, 52}), Wood),   stroked(rule({37, 53}, {39, 53}), Wood),
        stroked(rule({43, 50}, {44, 50}), Gold), stroked(rule({14, 53}, {16, 53}), Gold)};
}

} // namespace

State slime()
{
    const QList<SlimePose> poses{
        {.frame = 0, .halfWidth = 14, .height = 21, .easing = Easing::SlowingDown},
        {.frame = 2, .halfWidth = 18, .height = 16},
        {.frame = 3, .halfWidth = 11, .height = 27, .lift = 2, .easing = Easing::SlowingDown},
        {.frame = 6, .halfWidth = 14, .height = 21, .lift = 21, .easing = Easing::SpeedingUp},
        {.frame = 9, .halfWidth = 11, .height = 27, .lift = 1},
        {.frame = 10, .halfWidth = 19, .height = 15},
        {.frame = 12, .halfWidth = 13, .height = 22},
    };
    QList<Key> shadowKeys;
    QList<Key> bodyKeys;
    for (const SlimePose &pose : poses) {
        shadowKeys.append({pose.frame, slimeShadow(pose), pose.easing});
        bodyKeys.append({pose.frame, slimeShapes(pose), pose.easing});
    }

    Sprite sprite = emptySprite({48, 56}, {240, 70, 110, 50, 60, 70, 90, 70, 60, 50, 80, 70, 90});
    addBackdrop(sprite, Tr::tr("Backdrop"), slimeBackdrop());
    addTweenedShapes(sprite, Tr::tr("Shadow"), shadowKeys);
    addTweenedShapes(sprite, Tr::tr("Slime"), bodyKeys);
    sprite.tags = {{.name = Tr::tr("bounce"), .from = 0, .to = 12, .colour = Moss}};
    return {.sprite = sprite, .layer = sprite.layerCount() - 1};
}

} // namespace octant::examples
