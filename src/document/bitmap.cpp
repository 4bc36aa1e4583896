#include "document/bitmap.h"

namespace octant {
namespace {

// The pixels of \a tiles, given by column and row, where tile (0, 0) begins at \a origin.
Region pixelsOfTiles(const Region &tiles, Point origin)
{
    constexpr int Side = Bitmap::TileSize;
    RegionBuilder pixels;
    for (const Span run : tiles.spans())
        pixels.add(Rect::ofSize(int(run.length()) * Side, Side)
                       .translated(origin + Point{run.left * Side, run.y * Side}));
    return pixels.take();
}

} // namespace

QImage blankImage(QSize size)
{
    QImage image(size, QImage::Format_ARGB32);
    if (image.isNull() && !size.isEmpty())
        throw std::bad_alloc();
    image.fill(0);
    return image;
}

Bitmap::Bitmap(const QImage &image, Point position) : m_origin(position)
{
    const QImage source = image.convertToFormat(QImage::Format_ARGB32);
    if (source.isNull() && !image.isNull())
        throw std::bad_alloc();

    RegionBuilder used;
    for (int y = 0; y < source.height(); ++y) {
        split({position.y + y, position.x, position.x + source.width() - 1},
              [&](int x, Point, int, int length) {
                  const auto pixels = rowOf(source, y).subspan(x - position.x, length);
                  if (std::ranges::any_of(pixels, [](QRgb pixel) { return pixel != 0; }))
                      used.add(Span{position.y + y, x, x + length - 1});
              });
    }
    modify(used.take(), [&](Point at, std::span<QRgb> pixels) {
        std::ranges::copy(
            rowOf(source, at.y - position.y).subspan(at.x - position.x, pixels.size()),
            pixels.begin());
    });
}

template<typename Visit>
void Bitmap::visitTilesNotIn(const Bitmap &other, Visit visit) const
{
    for (int y = m_grid.top; y <= m_grid.bottom; ++y) {
        for (int x = m_grid.left; x <= m_grid.right; ++x) {
            const Block *mine = blockAt({x, y});
            const Block *theirs = other.blockAt({x, y});
            for (int slot = 0; mine && mine != theirs && slot < BlockSize * BlockSize; ++slot) {
                const Tile *tile = mine->tiles[slot].constData();
                if (tile && (!theirs || tile != theirs->tiles[slot].constData()))
                    visit(Point{x * BlockSize + slot % BlockSize, y * BlockSize + slot / BlockSize},
                          *tile);
            }
        }
    }
}

QImage Bitmap::toImage(Rect box) const
{
    QImage image = blankImage(toQt(box).size());
    for (int y = 0; y < image.height(); ++y)
        copyTo({box.left, box.top + y}, writableRowOf(image, y));
    return image;
}

void Bitmap::copyTo(Point at, std::span<QRgb> row) const
{
    std::ranges::fill(row, 0);
    read({at.y, at.x, at.x + int(row.size()) - 1}, [&](int x, std::span<const QRgb> pixels) {
        std::ranges::copy(pixels, row.begin() + (x - at.x));
    });
}

const Bitmap::Square *Bitmap::squareAt(Point corner, Square &scratch) const
{
    const Point first = tileOf(corner - m_origin);
    if (boxOfTile(first).topLeft() == corner) {
        const Tile *tile = tileAt(first);
        return tile ? &tile->pixels : nullptr;
    }
    const std::array<Point, 4> overlapped{{{0, 0}, {1, 0}, {0, 1}, {1, 1}}};
    if (std::ranges::none_of(overlapped, [&](Point by) { return tileAt(first + by) != nullptr; }))
        return nullptr;
    for (int y = 0; y < TileSize; ++y)
        copyTo(corner + Point{0, y},
               std::span(scratch).subspan(std::size_t(y) * TileSize, TileSize));
    return &scratch;
}

QRgb Bitmap::pixel(Point at) const
{
    QRgb found = 0;
    read({at.y, at.x, at.x}, [&](int, std::span<const QRgb> pixels) { found = pixels.front(); });
    return found;
}

Rect Bitmap::boundsWithin(Rect clip) const
{
    Rect bounds;
    visitTilesNotIn({}, [&](Point position, const Tile &tile) {
        const Rect box = boxOfTile(position);
        if (box.intersected(clip).isEmpty() || bounds.united(box.intersected(clip)) == bounds)
            return;
        for (int i = 0; i < TileSize * TileSize; ++i) {
            const Point at = box.topLeft() + Point{i % TileSize, i / TileSize};
            if (qAlpha(tile.pixels[i]) != 0 && clip.contains(at))
                bounds = bounds.united(Rect::spanning(at, at));
        }
    });
    return bounds;
}

void Bitmap::fill(const Region &region, QRgb colour)
{
    // Tiles that are wholly covered all share one.
    QSharedDataPointer<Tile> solid;
    const Region covered = tilesWithin(region);
    makeRoomFor(region.bounds());
    for (const Point tile : covered.pixels()) {
        if (!solid) {
            solid.reset(new Tile);
            solid->pixels.fill(colour);
        }
        slotAt(tile) = solid;
    }
    modify(region.subtracted(pixelsOfTiles(covered, m_origin)),
           [colour](Point, std::span<QRgb> pixels) { std::ranges::fill(pixels, colour); });
}

Region Bitmap::storedRegion() const
{
    return changesFrom({});
}

Bitmap Bitmap::translated(Point by) const
{
    Bitmap moved = *this;
    moved.m_origin = m_origin + by;
    return moved;
}

Region Bitmap::changesFrom(const Bitmap &other) const
{
    if (isCopyOf(other))
        return {};
    const bool aligned = m_origin == other.m_origin;
    const auto onlyIn = [aligned](const Bitmap &one, const Bitmap &another) {
        RegionBuilder tiles;
        one.visitTilesNotIn(aligned ? another : Bitmap(),
                            [&](Point tile, const Tile &) { tiles.add(tile); });
        return pixelsOfTiles(tiles.take(), one.m_origin);
    };
    return onlyIn(*this, other).united(onlyIn(other, *this));
}

void Bitmap::visitMemory(const MemoryVisit &visit) const
{
    if (!visitArray(visit, m_blocks))
        return;
    for (const QSharedDataPointer<Block> &block : m_blocks) {
        if (!block || !visit(block.constData(), sizeof(Block)))
            continue;
        for (const QSharedDataPointer<Tile> &tile : block->tiles) {
            if (tile)
                visit(tile.constData(), sizeof(Tile));
        }
    }
}

bool Bitmap::operator==(const Bitmap &other) const
{
    if (isCopyOf(other))
        return true;
    // Tile by tile, so that the usual answer, "no", comes at once.
    bool same = true;
    const auto compare = [&](const Bitmap &a, const Bitmap &b) {
        a.visitTilesNotIn(
            a.m_origin == b.m_origin ? b : Bitmap(), [&](Point position, const Tile &tile) {
                const Point corner = a.boxOfTile(position).topLeft();
                for (int i = 0; same && i < TileSize * TileSize; ++i) {
                    const QRgb theirs = b.pixel(corner + Point{i % TileSize, i / TileSize});
                    same = tile.pixels[i] == theirs || qAlpha(tile.pixels[i] | theirs) == 0;
                }
            });
    };
    compare(*this, other);
    compare(other, *this);
    return same;
}

Rect Bitmap::boxOfTile(Point tile) const
{
    return Rect::ofSize(TileSize, TileSize)
        .translated(m_origin + Point{tile.x * TileSize, tile.y * TileSize});
}

Region Bitmap::tilesWithin(const Region &region) const
{
    RegionBuilder tiles;
    const Rect box = region.bounds().translated(-m_origin);
    const auto isWide = [](Span span) { return span.length() >= TileSize; };
    if (std::ranges::none_of(region.spans(), isWide))
        return {};
    for (int y = ceilDiv(box.top, TileSize); y < floorDiv(box.bottom + 1, TileSize); ++y) {
        Region common(Rect{box.left, y, box.right, y});
        for (int row = y * TileSize; row < (y + 1) * TileSize && !common.isEmpty(); ++row) {
            RegionBuilder spans;
            for (const Span span : region.rows(m_origin.y + row, m_origin.y + row))
                spans.add(Span{y, span.left - m_origin.x, span.right - m_origin.x});
            common = common.intersected(spans.take());
            if (common.area() < TileSize)
                common = {};
        }
        for (const Span span : common.spans())
            tiles.add(
                Span{y, ceilDiv(span.left, TileSize), floorDiv(span.right + 1, TileSize) - 1});
    }
    return tiles.take();
}

void Bitmap::makeRoomFor(Rect box)
{
    if (box.isEmpty())
        return;
    box = box.translated(-m_origin);
    const Rect grid = m_grid.united(
        Rect::spanning(blockOf(tileOf(box.topLeft())), blockOf(tileOf(box.bottomRight()))));
    if (grid == m_grid)
        return;

    const Bitmap old = *this;
    m_grid = grid;
    m_blocks = QList<QSharedDataPointer<Block>>(grid.width() * grid.height());
    for (const Point block : Region(old.m_grid).pixels())
        m_blocks[indexOf(block)] = old.m_blocks[old.indexOf(block)];
}

QSharedDataPointer<Bitmap::Tile> &Bitmap::slotAt(Point tile)
{
    QSharedDataPointer<Block> &block = m_blocks[indexOf(blockOf(tile))];
    if (!block)
        block.reset(new Block);
    return block->tiles[slotOf(tile)];
}

} // namespace octant
