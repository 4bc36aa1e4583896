#include "ui/canvas/canvasbuffer.h"

#include "document/blend.h"

namespace octant {
namespace {

constexpr int LeastZoomForGrid = 6;

// The mean of a block of pixels, so that a thin line never falls between samples.
QRgb meanOf(const QImage &picture, Rect block)
{
    const uchar *bits = picture.constBits();
    const qsizetype stride = picture.bytesPerLine();
    unsigned red = 0;
    unsigned green = 0;
    unsigned blue = 0;
    unsigned alpha = 0;
    for (int y = block.top; y <= block.bottom; ++y) {
        for (const QRgb pixel : std::span(
                 reinterpret_cast<const QRgb *>(bits + y * stride) + block.left, block.width())) {
            const unsigned weight = qAlpha(pixel);
            red += qRed(pixel) * weight;
            green += qGreen(pixel) * weight;
            blue += qBlue(pixel) * weight;
            alpha += weight;
        }
    }
    if (alpha == 0)
        return 0;
    return qRgba(int(red / alpha), int(green / alpha), int(blue / alpha),
                 int(alpha / unsigned(block.width() * block.height())));
}

} // namespace

void CanvasBuffer::reset(QSize size, const ViewTransform &transform, Rect sprite,
                         const CanvasStyle &style, QRgb surround)
{
    if (m_image.size() != size)
        m_image = QImage(size, QImage::Format_RGB32);
    m_transform = transform;
    m_sprite = sprite;
    m_style = style;
    m_surround = surround;
    m_surroundIsStale = true;
    m_visible = transform.toImage(m_image.rect()).intersected(sprite);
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
    const Region cells = cellsOf(pixels);
    m_stale = m_stale.united(cells);

    constexpr int Block = 64;
    const int size = m_transform.zoom.magnification();
    RegionBuilder builder;
    for (const Span span : cells.spans())
        builder.add(Rect{span.left * size / Block, span.y * size / Block,
                         ((span.right + 1) * size - 1) / Block, ((span.y + 1) * size - 1) / Block});
    const Region blocks = builder.take();

    QList<QRect> boxes;
    for (const Span span : blocks.spans())
        boxes.append(QRect(span.left * Block, span.y * Block, int(span.length()) * Block, Block)
                         .translated(m_transform.origin));
    return boxes;
}

const QImage &CanvasBuffer::image(Document &document)
{
    if (std::exchange(m_surroundIsStale, false))
        m_image.fill(m_surround);
    if (!m_stale.isEmpty()) {
        const QImage &picture = document.picture(m_visible);
        for (const Span cells : m_stale.spans())
            renderCells(cells, picture);
        m_stale = {};
    }
    return m_image;
}

void CanvasBuffer::renderCells(Span cells, const QImage &picture)
{
    const int size = m_transform.zoom.magnification();
    const int reduction = m_transform.zoom.reduction();
    const QPoint corner = m_transform.origin + QPoint(cells.left, cells.y) * size;
    const QRect target = QRect(corner, QSize(int(cells.length()) * size, size)) & m_image.rect();
    const bool grid = m_style.grid && size >= LeastZoomForGrid;

    // One row of device pixels is worked out, and the rest are copies.
    const auto row = writableRowOf(m_image, target.bottom());
    const auto source = rowOf(picture, cells.y * reduction);
    for (int x = cells.left, left = corner.x(); x <= cells.right; ++x, left += size) {
        const QRgb pixel =
            reduction == 1 ? source[x]
                           : meanOf(picture, Rect::ofSize(reduction, reduction)
                                                 .translated({x * reduction, cells.y * reduction})
                                                 .intersected(m_sprite));
        QRgb shown = pixel;
        if (qAlpha(pixel) != 255) {
            const bool dark = (x / m_style.squareSize + cells.y / m_style.squareSize) % 2 != 0;
            shown = over(dark ? m_style.darkSquare : m_style.lightSquare, pixel);
        }
        std::fill(row.begin() + std::max(left, 0),
                  row.begin() + std::min(left + size, target.right() + 1), shown);
        if (grid && left >= 0)
            row[left] = over(shown, m_style.gridColour);
    }

    const auto finished = row.subspan(target.left(), target.width());
    for (int y = target.top(); y < target.bottom(); ++y)
        std::ranges::copy(finished, writableRowOf(m_image, y).begin() + target.left());
    if (grid && corner.y() >= 0) {
        for (QRgb &pixel :
             writableRowOf(m_image, corner.y()).subspan(target.left(), target.width()))
            pixel = over(pixel, m_style.gridColour);
    }
}

} // namespace octant
