#pragma once

#include "raster/inturn.h"

#include <vector>

/// A long line touches a new cache line in each row. On a surface that is larger than the cache, it
/// is quicker to take a band of rows that fits, and draw all that lies in it before the next.
namespace octant::detail {

/// How much of a surface stays in one core's second-level cache while lines are drawn on it.
std::ptrdiff_t bandBytes();

/// Rows that begin a multiple of this apart compete for a few sets of the cache.
constexpr std::ptrdiff_t CrowdingStride = 1024;
constexpr std::ptrdiff_t CacheLineBytes = 64;

/// Sorting a line into bands, or handing it to each thread, is repaid from this many rows on.
constexpr int RowsThatRepaySorting = 24;

struct CrossedRows
{
    std::int64_t all = 0;
    std::int64_t byVerticals = 0;
};

/// About how many rows the lines cross in \a clip, not counting series. A sample is enough, since
/// the answer changes only the speed.
template<typename Lines>
CrossedRows rowsCrossed(const Lines &lines, Rect clip)
{
    // Odd, so that it does not meet the same side of every box.
    const std::size_t every = std::max<std::size_t>(lines.size() / 128, 8) | 1;
    CrossedRows rows;
    for (std::size_t index = 0; index < lines.size(); index += every) {
        const Rect box = Rect::spanning(lines[index].from, lines[index].to).intersected(clip);
        if (box.isEmpty() || beginsSeries(lines.subspan(index)))
            continue;
        rows.all += box.height() * std::int64_t(every);
        if (box.left == box.right)
            rows.byVerticals += box.height() * std::int64_t(every);
    }
    return rows;
}

/// Calls draw(copy) on a copy of the pixels of \a box, and copies them back. The copy begins
/// at its own row 0. Its stride is an odd number of cache lines, which spreads a column over the
/// whole cache.
template<typename Pixel, typename Draw>
void drawOnCopy(Buffer<Pixel> buffer, Rect box, std::vector<std::byte> &memory, Draw draw)
{
    const std::ptrdiff_t rowBytes = box.width() * buffer.PixelSize;
    const std::ptrdiff_t stride = (ceilDiv(rowBytes, CacheLineBytes) | 1) * CacheLineBytes;
    memory.resize(std::size_t(stride * box.height()));
    const Buffer<Pixel> copy{memory.data(), stride};
    for (int y = box.top; y <= box.bottom; ++y)
        std::memcpy(copy.row(y - box.top), buffer.row(y), std::size_t(rowBytes));
    draw(copy);
    for (int y = box.top; y <= box.bottom; ++y)
        std::memcpy(buffer.row(y), copy.row(y - box.top), std::size_t(rowBytes));
}

/// The part of a line that is in \a band, whose rows \a buffer holds from its start. \a easy is
/// that of the whole clip.
template<typename Pixel>
void drawPartIn(Buffer<Pixel> buffer, const ColouredLine &line, Rect band, EasyBox easy)
{
    const Point corner = band.topLeft();
    if (!easy.contains(line))
        return drawClipped(buffer, line, band, corner);
    const Rect box = Rect::spanning(line.from, line.to).intersected(band);
    const auto colour = Pixel(line.colour);
    if (line.from.y == line.to.y)
        buffer.fillRow(box.topLeft() - corner, int(box.width()), colour);
    else if (line.from.x == line.to.x)
        buffer.fillColumn(box.topLeft() - corner, int(box.height()), colour);
    else
        Walk(buffer, {line.from - corner, line.to - corner, line.colour})
            .drawRows(0, band.bottom - band.top);
}

/// Draws band by band, and within a band in the order of the lines.
template<typename Pixel, typename Lines>
void drawInBands(Buffer<Pixel> buffer, const Lines lines, Rect clip, int rows, bool onCopies)
{
    const EasyBox easy(clip);
    std::vector<std::byte> memory;
    std::vector<std::uint32_t> crossing(lines.size());
    for (Rect band = clip; band.top <= clip.bottom; band.top = band.bottom + 1) {
        band.bottom = band.top + std::min(rows - 1, clip.bottom - band.top);
        std::size_t count = 0;
        for (std::uint32_t index = 0; index < lines.size(); ++index) {
            const Rect box = Rect::spanning(lines[index].from, lines[index].to);
            crossing[count] = index;
            count += unsigned(box.top <= band.bottom) & unsigned(box.bottom >= band.top);
        }
        const auto draw = [&](Buffer<Pixel> rowsOfBand) {
            for (const std::uint32_t index : std::span(crossing).first(count))
                drawPartIn(rowsOfBand, lines[index], band, easy);
        };
        if (onCopies)
            drawOnCopy(buffer, band, memory, draw);
        else
            draw({buffer.row(band.top), buffer.stride});
    }
}

template<typename Pixel, typename Lines>
bool repaysBands(Buffer<Pixel> buffer, const Lines &lines, Rect clip)
{
    constexpr int VisitsToEachCacheLine = 3;
    constexpr int BandsOfALargeSurface = 16;

    const std::int64_t bytes = clip.width() * buffer.PixelSize * clip.height();
    const std::int64_t count = std::ssize(lines);
    const std::int64_t enough =
        std::max(RowsThatRepaySorting * count, VisitsToEachCacheLine * (bytes / CacheLineBytes));
    if (count * clip.height() < enough)
        return false;
    // A slanted line is set up again in each band. That costs as much as it saves, unless the
    // surface crowds the cache or outgrows the next one too.
    const bool isSlow =
        buffer.stride % CrowdingStride == 0 || bytes > BandsOfALargeSurface * bandBytes();
    const CrossedRows crossed = rowsCrossed(lines, clip);
    return (isSlow ? crossed.all : crossed.byVerticals) >= enough;
}

/// Draws a batch in bands where that pays, and otherwise in turn.
template<typename Pixel, typename Lines>
void drawBatch(Buffer<Pixel> buffer, const Lines lines, Rect clip)
{
    constexpr int LeastBandRows = 8;
    if (!repaysBands(buffer, lines, clip))
        return drawInTurn(buffer, lines, clip);

    const std::ptrdiff_t rowBytes = clip.width() * buffer.PixelSize;
    const bool onCopies = buffer.stride % CrowdingStride == 0;
    const int rows = std::max(int(bandBytes() / rowBytes), LeastBandRows);
    if (rows < clip.height()) {
        drawInBands(buffer, lines, clip, rows, onCopies);
    } else if (onCopies && clip.top == 0) {
        std::vector<std::byte> memory;
        drawOnCopy(buffer, clip, memory,
                   [&](Buffer<Pixel> copy) { drawInTurn(copy, lines, clip); });
    } else {
        drawInTurn(buffer, lines, clip);
    }
}

} // namespace octant::detail
