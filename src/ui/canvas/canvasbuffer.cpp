#include "ui/canvas/canvasbuffer.h"

#include "document/blend.h"
#include "document/compositor.h"
#include "support/prefetch.h"
#include "ui/canvas/shrinking.h"

namespace octant {
namespace {

constexpr int LeastZoomForGrid = 6;
// Over art the pixel grid has only this much of its opacity, so that it never dulls the colours.
constexpr int GridOpacityOverArt = 56;

void prefetchCell(const QImage &picture, Point cell, int reduction)
{
    const int x = cell.x * reduction;
    for (int y = cell.y * reduction; y < (cell.y + 1) * reduction; ++y) {
        if (picture.valid(x, y))
            prefetch(&rowOf(picture, y)[x]);
    }
}

} // namespace

void CanvasBuffer::reset(QSize size, const ViewTransform &transform, Rect sprite, Rect extent,
                         const CanvasStyle &style, QRgb surround)
{
    if (m_image.size() != size)
        m_image = QImage(size, QImage::Format_RGB32);
    m_transform = transform;
    m_sprite = sprite;
    m_style = style;
    m_surround = surround;
    m_surroundIsStale = true;
    m_extent = extent;
    m_visible = transform.toImage(m_image.rect()).intersected(extent);
    m_stale = cellsOf(Region(m_visible));
}

Region CanvasBuffer::cellsOf(const Region &pixels) const
{
    const int reduction = m_transform.zoom.reduction();
    const Region visible = pixels.clippedTo(m_visible);
    RegionBuilder cells;
    for (const Span span : visible.spans())
        cells.add(Span{floorDiv(span.y, reduction), floorDiv(span.left, reduction),
                       floorDiv(span.right, reduction)});
    return cells.take();
}

QList<QRect> CanvasBuffer::invalidate(const Region &pixels)
{
    Region cells;
    for (int y = m_extent.top; y <= m_extent.bottom; y += int(m_sprite.height())) {
        for (int x = m_extent.left; x <= m_extent.right; x += int(m_sprite.width()))
            cells = cells.united(cellsOf(x == 0 && y == 0 ? pixels : pixels.translated({x, y})));
    }
    m_stale = m_stale.united(cells);

    constexpr int Block = 64;
    const int size = m_transform.zoom.magnification();
    RegionBuilder builder;
    for (const Span span : cells.spans())
        builder.add(Rect{floorDiv(span.left * size, Block), floorDiv(span.y * size, Block),
                         floorDiv((span.right + 1) * size - 1, Block),
                         floorDiv((span.y + 1) * size - 1, Block)});
    const Region blocks = builder.take();

    QList<QRect> boxes;
    for (const Span span : blocks.spans())
        boxes.append(QRect(span.left * Block, span.y * Block, int(span.length()) * Block, Block)
                         .translated(m_transform.origin));
    return boxes;
}

const QImage &CanvasBuffer::image(Document &document, OnionSkin *onion)
{
    if (std::exchange(m_surroundIsStale, false))
        m_image.fill(m_surround);
    if (!m_stale.isEmpty()) {
        const Rect needed = m_extent == m_sprite ? m_visible : m_sprite;
        const QImage &picture = document.picture(needed);
        if (onion)
            onion->prepare(needed);
        const std::span<const Span> stale = m_stale.spans();
        for (std::size_t i = 0; i < stale.size(); ++i) {
            if (constexpr std::size_t Ahead = 4; i + Ahead < stale.size())
                prefetchCell(picture, {stale[i + Ahead].left, stale[i + Ahead].y},
                             m_transform.zoom.reduction());
            renderCells(stale[i], picture, onion);
        }
        if (m_transform.zoom.magnification() > 1) {
            const State &state = document.state();
            const Region fine = m_stale.clippedTo(fineReferenceBounds(state.sprite, state.frame));
            for (const Span cells : fine.spans())
                renderFinely(cells, state, picture, onion);
        }
        m_stale = {};
    }
    return m_image;
}

void CanvasBuffer::renderCells(Span cells, const QImage &picture, const OnionSkin *onion)
{
    const int size = m_transform.zoom.magnification();
    const int reduction = m_transform.zoom.reduction();
    const QPoint corner = m_transform.origin + QPoint(cells.left, cells.y) * size;
    const QRect target = QRect(corner, QSize(int(cells.length()) * size, size)) & m_image.rect();
    const bool grid = m_style.grid && size >= LeastZoomForGrid;

    // One row of device pixels is worked out, and the rest are copies.
    const auto row = writableRowOf(m_image, target.bottom());
    // A block that begins just before the extent belongs to the first copy, not the one before.
    const auto inSprite = [&](int cell, int first, int length) {
        return floorMod(std::max(cell * reduction, first), length);
    };
    const int top = inSprite(cells.y, m_extent.top, picture.height());
    const auto source = rowOf(picture, top);
    const bool tiled = m_extent != m_sprite;
    std::vector<QRgb> &means = m_means;
    means.resize(cells.length());
    m_gridRow.resize(m_image.width());
    const auto shrink = [&](int left, int count, std::span<QRgb> out) {
        shrinkRow(picture,
                  Rect::ofSize(count * reduction, reduction)
                      .translated({left, top})
                      .intersected(m_sprite),
                  reduction, out, m_sums);
    };
    if (reduction > 1 && !tiled)
        shrink(cells.left * reduction, int(cells.length()), means);
    // Opaque cells of one device pixel each are shown just as they are.
    if (size == 1 && !tiled && !onion) {
        const std::span<const QRgb> pixels =
            reduction == 1 ? source.subspan(cells.left, cells.length()) : means;
        if (areOpaque(pixels)) {
            std::ranges::copy(pixels.subspan(target.left() - corner.x(), target.width()),
                              row.begin() + target.left());
            return;
        }
    }
    for (int x = cells.left, left = corner.x(); x <= cells.right; ++x, left += size) {
        const Point at{tiled ? inSprite(x, m_extent.left, picture.width()) : x * reduction, top};
        if (reduction > 1 && tiled)
            shrink(at.x, 1, std::span(means).subspan(x - cells.left));
        QRgb pixel = reduction == 1 ? source[at.x] : means[x - cells.left];
        if (onion && reduction == 1)
            pixel = onion->ghosted(at, pixel);
        else if (onion && onion->ghosted(at, source[at.x]) != source[at.x])
            pixel = onion->ghosted(at, source[at.x]);
        const QRgb shown = qAlpha(pixel) == 255 ? pixel : over(squareAt({x, cells.y}), pixel);
        const int first = std::max(left, 0);
        const int past = std::min(left + size, target.right() + 1);
        std::fill(row.begin() + first, row.begin() + past, shown);
        if (grid) {
            const QRgb line =
                over(shown, m_style.gridColour, qAlpha(pixel) == 0 ? 255 : GridOpacityOverArt);
            std::fill(m_gridRow.begin() + first, m_gridRow.begin() + past, line);
            if (left >= 0)
                row[left] = line;
        }
    }

    const auto finished = row.subspan(target.left(), target.width());
    for (int y = target.top(); y < target.bottom(); ++y)
        std::ranges::copy(finished, writableRowOf(m_image, y).begin() + target.left());
    if (grid && corner.y() >= 0) {
        std::ranges::copy(std::span(m_gridRow).subspan(target.left(), target.width()),
                          writableRowOf(m_image, corner.y()).begin() + target.left());
    }
}

// Draws cells again device pixel by device pixel, for the sake of a reference picture. Those that
// show a ghost stay as they are.
void CanvasBuffer::renderFinely(Span cells, const State &state, const QImage &picture,
                                const OnionSkin *onion)
{
    const int size = m_transform.zoom.magnification();
    const QPoint origin = m_transform.origin;
    const QRect target =
        m_transform.toDevice(Rect{cells.left, cells.y, cells.right, cells.y}) & m_image.rect();
    const auto coarse = rowOf(picture, cells.y);
    std::vector<QRgb> fine(target.width());
    for (int y = target.top(); y <= target.bottom(); ++y) {
        compositeMagnified(
            state.sprite, state.frame, size,
            {y - origin.y(), target.left() - origin.x(), target.right() - origin.x()}, fine);
        const auto row = writableRowOf(m_image, y);
        for (int cell = cells.left; cell <= cells.right; ++cell) {
            if (onion && onion->ghosted({cell, cells.y}, coarse[cell]) != coarse[cell])
                continue;
            const QRgb square = squareAt({cell, cells.y});
            const int left = origin.x() + cell * size;
            const int right = std::min(left + size - 1, target.right());
            for (int x = std::max(left, target.left()); x <= right; ++x)
                row[x] = over(square, fine[x - target.left()]);
        }
    }
}

QRgb CanvasBuffer::squareAt(Point cell) const
{
    const int count = floorDiv(cell.x, m_style.squareSize) + floorDiv(cell.y, m_style.squareSize);
    return count % 2 != 0 ? m_style.darkSquare : m_style.lightSquare;
}

} // namespace octant
