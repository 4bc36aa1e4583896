#include "raster/draw.h"

#include "raster/walk.h"
#include "raster/workers.h"

#include <array>
#include <vector>

namespace octant {
namespace {

using detail::Walk;
using Lines = std::span<const ColouredLine>;

// A band of 768 KiB stays in a core's second-level cache while all of its lines are drawn.
constexpr int BandPixels = 192 << 10;
constexpr int LeastBandRows = 8;

// Bounds the memory that a batch takes, to about 5 MiB.
constexpr std::size_t MostLinesInBands = 1 << 16;

Rect visibleBox(const ColouredLine &line, Rect clip)
{
    return Rect::spanning(line.from, line.to).intersected(clip);
}

void drawByStepper(const Surface &surface, const ColouredLine &line, Rect clip)
{
    for (const Point pixel : Line(line.from, line.to).clippedTo(clip))
        detail::store(surface.pixels, detail::byteOffset(surface, pixel), line.colour);
}

void drawClipped(const Surface &surface, const ColouredLine &line, Rect clip)
{
    if (visibleBox(line, clip).isEmpty())
        return;
    if (!Walk::canDraw(line))
        return drawByStepper(surface, line, clip);
    Walk walk(surface, line);
    walk.clipTo(line, clip);
    walk.draw(surface.pixels);
}

// Several walks are set up before any is drawn, so that their divisions overlap.
void drawInTurn(const Surface surface, Lines lines, const Rect clip)
{
    // Two points in this box are always near enough for a walk.
    const Rect easy = clip.intersected(Rect::ofSize(Walk::Longest, Walk::Longest));
    std::array<Walk, 32> walks;
    for (auto line = lines.begin(); line != lines.end();) {
        std::size_t count = 0;
        for (; line != lines.end() && count < walks.size() && easy.contains(line->from)
               && easy.contains(line->to);
             ++line)
            walks[count++] = Walk(surface, *line);
        for (const Walk &walk : std::span(walks).first(count))
            walk.draw(surface.pixels);
        if (line != lines.end() && count < walks.size())
            drawClipped(surface, *line++, clip);
    }
}

// A copy of some rows of a surface. Its stride is an odd number of cache lines: with the usual
// power of two, all the pixels of a steep line would compete for one set of the cache.
class Band
{
public:
    Band(const Surface &surface, int rows)
        : m_surface(surface),
          m_paddedWidth(ceilDiv<std::ptrdiff_t>(surface.width, 16) / 2 * 32 + 16),
          m_pixels(m_paddedWidth * rows), m_rows(rows)
    {}

    Surface surface() { return {m_pixels.data(), m_surface.width, m_rows, m_paddedWidth * 4}; }

    // Copies the rows in, calls draw(), and copies them back.
    template<typename Draw>
    void edit(int top, int bottom, Draw draw)
    {
        const std::size_t bytes = m_surface.width * sizeof(std::uint32_t);
        const auto theirs = [&](int y) {
            return static_cast<std::byte *>(m_surface.pixels) + y * m_surface.stride;
        };
        for (int y = top; y <= bottom; ++y)
            std::memcpy(&m_pixels[(y - top) * m_paddedWidth], theirs(y), bytes);
        draw();
        for (int y = top; y <= bottom; ++y)
            std::memcpy(theirs(y), &m_pixels[(y - top) * m_paddedWidth], bytes);
    }

private:
    Surface m_surface;
    std::ptrdiff_t m_paddedWidth;
    std::vector<std::uint32_t> m_pixels;
    int m_rows;
};

// Draws band by band, and within a band in the order of the lines.
void drawInBands(const Surface &surface, Lines lines, Rect clip, int rows)
{
    Band band(surface, rows);
    const Surface target = band.surface();
    std::vector<Walk> walks;
    std::vector<Rect> boxes;
    walks.reserve(lines.size());
    boxes.reserve(lines.size());
    for (const ColouredLine &line : lines) {
        if (const Rect box = visibleBox(line, clip); !box.isEmpty()) {
            walks.emplace_back(target, line).clipTo(line, clip);
            boxes.push_back(box);
        }
    }

    std::vector<std::uint32_t> crossing(walks.size());
    for (int top = clip.top, bottom = 0; top <= clip.bottom; top = bottom + 1) {
        bottom = top + std::min(rows - 1, clip.bottom - top);
        std::size_t count = 0;
        for (std::uint32_t i = 0; i < boxes.size(); ++i) {
            crossing[count] = i;
            count += int(boxes[i].top <= bottom) & int(boxes[i].bottom >= top);
        }
        band.edit(top, bottom, [&] {
            for (const std::uint32_t i : std::span(crossing).first(count))
                walks[i].drawRows(target, top, bottom);
        });
    }
}

// Copying the surface is repaid only by many pixels, and sorting lines only by long ones.
// A sample is enough, since the answer changes only the speed.
bool repaysBands(Lines lines, Rect clip)
{
    const std::size_t stride = lines.size() / 128 + 1;
    std::int64_t pixels = 0;
    for (std::size_t i = 0; i < lines.size(); i += stride) {
        if (const Rect box = visibleBox(lines[i], clip); !box.isEmpty())
            pixels += std::max(box.width(), box.height()) * std::int64_t(stride);
    }
    return pixels >= clip.width() * clip.height() / 8 && pixels >= 32 * std::ssize(lines);
}

void drawBatch(const Surface &surface, Lines lines, Rect clip)
{
    const int rows = std::max(BandPixels / surface.width, LeastBandRows);
    while (!lines.empty()) {
        const Lines some = lines.first(std::min(lines.size(), MostLinesInBands));
        lines = lines.subspan(some.size());
        const bool banded = repaysBands(some, clip);
        if (banded && clip.top == 0 && clip.bottom < rows) {
            Band all(surface, clip.bottom + 1);
            all.edit(0, clip.bottom, [&] { drawInTurn(all.surface(), some, clip); });
        } else if (banded && std::ranges::all_of(some, Walk::canDraw)) {
            drawInBands(surface, some, clip, rows);
        } else {
            drawInTurn(surface, some, clip);
        }
    }
}

} // namespace

void drawLine(const Surface &surface, const ColouredLine &line)
{
    drawClipped(surface, line, Rect::ofSize(surface.width, surface.height));
}

void drawLines(const Surface &surface, Lines lines, int threads)
{
    if (surface.width <= 0 || surface.height <= 0)
        return;
    // Cutting lines in two costs more than it saves on a surface that fits one core's cache.
    const auto bands =
        ceilDiv<std::int64_t>(std::int64_t{surface.width} * surface.height, BandPixels);
    const int workers =
        int(std::clamp<std::int64_t>(threads, 1, std::min<std::int64_t>(bands, surface.height)));
    const auto topOf = [&](std::int64_t worker) { return int(worker * surface.height / workers); };
    detail::runWorkers(workers, [&](int worker) {
        drawBatch(surface, lines, {0, topOf(worker), surface.width - 1, topOf(worker + 1) - 1});
    });
}

} // namespace octant
