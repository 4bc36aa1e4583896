#pragma once

#include "document/memory.h"
#include "document/qtgeometry.h"
#include "raster/region.h"

#include <QImage>
#include <QList>
#include <QSharedDataPointer>

#include <array>
#include <span>

namespace octant {

/// An unbounded picture in straight-alpha ARGB32, transparent wherever nothing was drawn.
///
/// It is a value. Copies share their tiles until one is written to, so keeping the state before
/// an edit costs only the tiles that the edit changes.
class Bitmap
{
public:
    static constexpr int TileSize = 32;

    /// The pixels of a square of the size of a tile, row by row.
    using Square = std::array<QRgb, std::size_t{TileSize} * TileSize>;

    Bitmap() = default;

    /// The pixels of \a image, with its top left corner at \a position.
    explicit Bitmap(const QImage &image, Point position = {});

    QImage toImage(Rect box) const;
    QRgb pixel(Point at) const;

    /// Fills \a row with the pixels from \a at rightward.
    void copyTo(Point at, std::span<QRgb> row) const;

    /// The square whose top left pixel is \a corner: a tile if one lies just there, or else a copy
    /// in \a scratch. Null if none of it is stored.
    const Square *squareAt(Point corner, Square &scratch) const;

    /// The columns and rows of the tiles that \a region covers wholly, whether stored or not.
    Region tilesWithin(const Region &region) const;

    /// The smallest box around the pixels that are not fully transparent.
    Rect bounds() const { return boundsWithin(Rect::everything()); }
    Rect boundsWithin(Rect clip) const;

    /// The tiles that are held. Everything else is transparent.
    Region storedRegion() const;

    /// Whether no memory is held. A bitmap that was erased is not null, but has empty bounds().
    bool isNull() const { return m_blocks.isEmpty(); }

    /// Calls visit(x, pixels) for each stretch of \a span that is stored. The rest is transparent.
    template<typename Visit>
    void read(Span span, Visit visit) const;

    /// Calls visit(position, pixels) for stretches that together cover \a region, to change them.
    template<typename Visit>
    void modify(const Region &region, Visit visit);

    void fill(const Region &region, QRgb colour);
    Bitmap translated(Point by) const;

    /// Covers every pixel that may differ from \a other, judging by the tiles that they share.
    Region changesFrom(const Bitmap &other) const;

    void visitMemory(const MemoryVisit &visit) const;

    /// Whether both are copies of one bitmap, neither changed since. Constant time.
    bool isCopyOf(const Bitmap &other) const
    {
        return m_blocks.constData() == other.m_blocks.constData() && m_origin == other.m_origin;
    }

    /// Compares the pixels. Fully transparent ones are equal whatever their colour.
    bool operator==(const Bitmap &other) const;

private:
    // Tiles are grouped in blocks, so that a small change copies a small index.
    static constexpr int TileShift = 5;
    static constexpr int BlockShift = 3;
    static constexpr int BlockSize = 1 << BlockShift;

    struct Tile : QSharedData
    {
        Square pixels{};
    };
    struct Block : QSharedData
    {
        std::array<QSharedDataPointer<Tile>, std::size_t{BlockSize} * BlockSize> tiles;
    };

    static Point tileOf(Point local) { return {local.x >> TileShift, local.y >> TileShift}; }
    static Point blockOf(Point tile) { return {tile.x >> BlockShift, tile.y >> BlockShift}; }
    static int slotOf(Point tile)
    {
        return (tile.y & (BlockSize - 1)) * BlockSize + (tile.x & (BlockSize - 1));
    }

    qsizetype indexOf(Point block) const
    {
        return (block.y - m_grid.top) * m_grid.width() + block.x - m_grid.left;
    }
    const Block *blockAt(Point block) const
    {
        return m_grid.contains(block) ? m_blocks[indexOf(block)].constData() : nullptr;
    }
    const Tile *tileAt(Point tile) const
    {
        const Block *block = blockAt(blockOf(tile));
        return block ? block->tiles[slotOf(tile)].constData() : nullptr;
    }

    Rect boxOfTile(Point tile) const;
    void makeRoomFor(Rect box);
    QSharedDataPointer<Tile> &slotAt(Point tile);

    /// Calls visit(x, tile, offset in the tile, length) for each tile that \a span crosses.
    template<typename Visit>
    void split(Span span, Visit visit) const;

    /// Calls visit(tile position, tile) for each tile that \a other does not share in that place.
    template<typename Visit>
    void visitTilesNotIn(const Bitmap &other, Visit visit) const;

    QList<QSharedDataPointer<Block>> m_blocks;
    Rect m_grid;    // the blocks that m_blocks has room for
    Point m_origin; // where tile (0, 0) begins
};

template<typename Visit>
void Bitmap::split(Span span, Visit visit) const
{
    for (int x = span.left; x <= span.right;) {
        const Point local = Point{x, span.y} - m_origin;
        const int column = local.x & (TileSize - 1);
        const int length = std::min(TileSize - column, span.right - x + 1);
        visit(x, tileOf(local), (local.y & (TileSize - 1)) * TileSize + column, length);
        x += length;
    }
}

template<typename Visit>
void Bitmap::read(Span span, Visit visit) const
{
    split(span, [&](int x, Point position, int offset, int length) {
        if (const Tile *tile = tileAt(position))
            visit(x, std::span<const QRgb>(tile->pixels).subspan(offset, length));
    });
}

template<typename Visit>
void Bitmap::modify(const Region &region, Visit visit)
{
    makeRoomFor(region.bounds());
    for (const Span span : region.spans()) {
        split(span, [&](int x, Point position, int offset, int length) {
            QSharedDataPointer<Tile> &tile = slotAt(position);
            if (!tile)
                tile.reset(new Tile);
            visit(Point{x, span.y}, std::span<QRgb>(tile->pixels).subspan(offset, length));
        });
    }
}

/// One row of an ARGB32 image.
inline std::span<const QRgb> rowOf(const QImage &image, int y)
{
    return {reinterpret_cast<const QRgb *>(image.constScanLine(y)), std::size_t(image.width())};
}

inline std::span<QRgb> writableRowOf(QImage &image, int y)
{
    return {reinterpret_cast<QRgb *>(image.scanLine(y)), std::size_t(image.width())};
}

/// A transparent ARGB32 image. Throws std::bad_alloc where QImage would quietly be null.
QImage blankImage(QSize size);

} // namespace octant
