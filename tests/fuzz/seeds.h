#pragma once

#include "document/shapelayer.h"
#include "helpers/sprites.h"

namespace octant {

/// An indexed sprite with each part that richSprite() lacks.
inline Sprite detailedSeed()
{
    Sprite sprite = Sprite::blank({6, 4}, indexedPixel(1));
    sprite.mode = ColourMode::Indexed;
    sprite.palette = {0, 0xff102030, 0x80ffffff, 0xff102030};
    sprite.transparentIndex = 0;
    sprite.paletteNames = {{1, "ink"}};
    sprite.grid = Rect::ofSize(2, 2);
    sprite.pixelRatio = {2, 1};
    sprite.playCount = 2;
    sprite.externalFiles = {{1, 2, "extension"}};
    sprite.carried = {{"png", "tEXt", QByteArray("Title\0Seed", 10)}};
    sprite.slices = {{"box", {{0, {Rect{0, 0, 3, 3}, Rect{1, 1, 2, 2}, Point{1, 1}}}}}};
    // One map, with a property "a" that is true.
    sprite.userData = {"note", 0xff00ff00,
                       QByteArray::fromHex("01000000 00000000 01000000 0100 61 0100 01")};

    const Bitmap square = Sprite::blank({2, 2}, indexedPixel(3)).pixels(0, 0);
    sprite.tilesets = {{"tiles", {2, 2}, {Tile(), Tile{square, {"tile"}}}}};
    Tilemap map;
    map.place({1, 0}, {.index = 1, .flipX = true});
    Layer tiles{.name = "Map", .kind = LayerKind::Tilemap};
    tiles.cels.append({{.pixels = map.rendered(sprite.tilesets[0]), .tilemap = map}});
    const ReferencePicture picture{square.toImage(Rect::ofSize(2, 2)), QRectF(0.5, 1, 3, 3)};
    Layer sketch{.name = "Sketch", .kind = LayerKind::Reference};
    sketch.cels.append({{.pixels = picture.rendered(), .reference = picture}});
    sprite.layers += {tiles, sketch};
    return sprite;
}

/// A shape layer in which no field has its default: two keys, and a frame between them.
/// tests/formats/version2-shapes.octant is this sprite, so it must never change.
inline Sprite shapeSeed()
{
    DrawnShape box{.kind = DrawnShape::Kind::Rectangle, .points = {{1, 1}, {9, 6}}};
    box.cornerRadius = 2;
    box.turn = 12.5;
    box.pivot = Position{3.25, 4};
    box.fit = Fit::Nearest;
    box.brush = {2, Brush::Tip::Square};
    box.dash = {3, 2};
    box.filled = true;
    box.fillPaint = Paint{0x80ff8000, Dither::Half, 3, {1, 2}};
    box.symmetry = {Mirror::Rising, Point{16, 16}, true, 3};
    box.number = 1;
    DrawnShape band{.kind = DrawnShape::Kind::Path,
                    .paths = {pathOf(TurnedEllipse{{8, 8}, 6, 3, 1})}};
    band.wideStroke = WideStroke{2.5, Qt::RoundCap, Qt::BevelJoin, 3};
    band.fillRule = FillRule::NonZero;
    band.paint.colour = 0xff2040c0;
    band.number = 2;
    const DrawnShape line{.points = {{0, 15}, {11, 12}}, .evenRuns = true, .number = 3};
    const DrawnShape arc{.kind = DrawnShape::Kind::Arc,
                         .points = {{8, 8}, {13, 8}, {8, 2}},
                         .anticlockwise = true,
                         .stroked = false,
                         .number = 4};

    Sprite sprite = Sprite::blank({16, 16});
    sprite.durations = {100, 100, 100};
    Layer &layer = sprite.layers.front();
    layer.kind = LayerKind::Shapes;
    layer.cels = {};
    for (const ShapeCel &cel :
         {ShapeCel{.shapes = {box, band, line, arc}, .easing = Easing::SoftEnds},
          ShapeCel{.shapes = {}, .isInBetween = true},
          ShapeCel{.shapes = {band.translated({4, 2})}}})
        layer.cels.append({{.pixels = {}, .shapes = cel}});
    refreshShapes(sprite);
    return sprite;
}

inline QByteArray drawingSeed()
{
    return R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="24" viewBox="0 0 12 12">
<style>.a{fill:#f80;stroke:teal}</style><linearGradient id="g"><stop stop-color="red"/></linearGradient>
<g id="b" transform="rotate(9)" stroke-width=".4"><circle class="a" cx="6" cy="50%" r="4"/></g>
<use href="#b" x="2"/><rect width="3" height="2" rx="1" fill="url(#g)"/><text>a</text>
<path d="M1 9q3-4 5 0a2 1 9 0 1 4 1z" stroke="red" stroke-dasharray="2 1"/></svg>)svg";
}

/// A file in each colour mode, of each format that \a isWanted.
inline QByteArrayList seedsOf(const std::function<bool(const Format &)> &isWanted)
{
    Sprite grey = Sprite::blank({5, 3}, 0xff808080);
    grey.mode = ColourMode::Grey;
    QByteArrayList seeds;
    for (const Format &format : allFormats()) {
        if (!format.read || !format.canWrite() || !isWanted(format))
            continue;
        for (const Sprite &sprite : {richSprite(), detailedSeed(), grey})
            seeds.append(encoded(sprite, format.extensions.front()));
    }
    return seeds;
}

} // namespace octant
