#include "examples/examples.h"
#include "examples/islandtiles.h"
#include "examples/sketch.h"
#include "support/tr.h"

namespace octant::examples {
namespace {

// Finds the tile that has these pixels, or else adds it.
int tileWith(Tileset &tileset, const Bitmap &pixels)
{
    const auto found = std::ranges::find(tileset.tiles, pixels, &Tile::pixels);
    const auto index = int(found - tileset.tiles.begin());
    if (index == tileset.tiles.size())
        tileset.tiles.append({pixels});
    return index;
}

void placePiece(Tilemap &map, Tileset &tileset, Point corner, const QImage &piece, bool isFlipped)
{
    constexpr int Side = IslandTileSide;
    for (int y = 0; y < piece.height() / Side; ++y) {
        for (int x = 0; x < piece.width() / Side; ++x) {
            const Bitmap pixels(piece.copy(x * Side, y * Side, Side, Side));
            map.place(corner + Point{x, y}, {tileWith(tileset, pixels), isFlipped});
        }
    }
}

// A cel from rows that have the sign of a piece at its top left cell.
Content celOfMap(Tileset &tileset, const QByteArrayList &rows)
{
    static const QHash<char, char> mirrorImages{
        {')', '('}, {']', '['}, {'}', '{'}, {'\\', '/'}, {'!', '|'}};
    const QHash<char, QImage> pieces = islandPieces();
    Tilemap map;
    for (int y = 0; y < rows.size(); ++y) {
        for (int x = 0; x < rows[y].size(); ++x) {
            const char sign = rows[y][x];
            placePiece(map, tileset, {x, y}, pieces.value(mirrorImages.value(sign, sign)),
                       mirrorImages.contains(sign));
        }
    }
    return {.pixels = map.rendered(tileset), .tilemap = map};
}

Shapes cloud(Point foot, QRgb light, QRgb shade)
{
    Shapes shapes;
    for (const auto &[colour, rise] : {std::pair(shade, 0), std::pair(light, 1)}) {
        const Point at = foot - Point{0, rise};
        shapes << solid(box(at + Point{0, -4}, at + Point{25, 0}, 2), colour)
               << solid(oval(at + Point{4, -10}, at + Point{14, 0}), colour)
               << solid(oval(at + Point{13, -7}, at + Point{20, 0}), colour);
    }
    return shapes;
}

Shapes islandSky()
{
    Shapes shapes{
        solid(box({0, 0}, {127, 79}), Azure), solid(box({0, 14}, {127, 17}), Sky, Dither::Half),
        solid(box({0, 18}, {127, 79}), Sky), solid(box({0, 46}, {127, 49}), Haze, Dither::Half),
        solid(box({0, 50}, {127, 79}), Haze)};
    shapes << cloud({36, 13}, White, Frost) << cloud({97, 24}, White, Frost);
    for (const Point puff : {Point{-6, 66}, Point{12, 72}, Point{34, 74}, Point{54, 69},
                             Point{72, 73}, Point{92, 71}, Point{110, 64}})
        shapes << solid(oval(puff, puff + Point{26, 26}), White);
    return shapes;
}

// clang-format off
const QByteArrayList &groundMap()
{
    static const QByteArrayList rows{
        R"map(................)map",
        R"map(................)map",
        R"map(................)map",
        R"map(................)map",
        R"map(................)map",
        R"map(.(====)---(===).)map",
        R"map(.[####]...{/#\}.)map",
        R"map(.{/##\}....{_}..)map",
        R"map(..{__}..........)map"};
    return rows;
}

const QByteArrayList &propMap()
{
    static const QByteArrayList rows{
        R"map(................)map",
        R"map(................)map",
        R"map(..T.............)map",
        R"map(................)map",
        R"map(.*...m!~~~|"rC*.)map"};
    return rows;
}
// clang-format on

} // namespace

State islands()
{
    Sprite sprite = emptySprite({128, 80}, {160, 110, 110, 110});
    sprite.grid = Rect::ofSize(IslandTileSide, IslandTileSide);
    Tileset tileset{.name = Tr::tr("Islands"), .tileSize = {IslandTileSide, IslandTileSide}};

    addBackdrop(sprite, Tr::tr("Sky"), islandSky());
    const int ground = sprite.layerCount();
    addStillLayer(sprite, Tr::tr("Ground"), LayerKind::Tilemap, celOfMap(tileset, groundMap()));
    addStillLayer(sprite, Tr::tr("Scenery"), LayerKind::Tilemap, celOfMap(tileset, propMap()));
    Layer coins{.name = Tr::tr("Coins"), .kind = LayerKind::Tilemap};
    for (const QByteArray &coin : QByteArrayList{"1", "2", "3", "4"})
        coins.cels.append(
            {celOfMap(tileset, {"", "", "........" + coin, "......." + coin + '.' + coin})});
    sprite.layers.append(coins);

    sprite.tilesets = {tileset};
    sprite.tags = {{.name = Tr::tr("spin"), .from = 0, .to = 3, .colour = Clay}};
    return {.sprite = sprite, .layer = ground};
}

} // namespace octant::examples
