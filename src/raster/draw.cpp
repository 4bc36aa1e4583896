#include "raster/draw.h"

#include "raster/bands.h"
#include "raster/workers.h"

namespace octant {
namespace {

// The lines between neighbouring points, with what a batch needs of a span's interface.
class JoinedLines
{
public:
    JoinedLines(std::span<const Point> points, std::uint32_t colour)
        : m_points(points), m_colour(colour)
    {}

    std::size_t size() const { return m_points.size() - 1; }
    bool empty() const { return size() == 0; }
    ColouredLine operator[](std::size_t index) const
    {
        return {m_points[index], m_points[index + 1], m_colour};
    }
    JoinedLines first(std::size_t count) const { return {m_points.first(count + 1), m_colour}; }
    JoinedLines subspan(std::size_t start) const { return {m_points.subspan(start), m_colour}; }

private:
    std::span<const Point> m_points;
    std::uint32_t m_colour;
};

detail::Buffer<std::uint32_t> bufferOf(const Surface &surface)
{
    return {static_cast<std::byte *>(surface.pixels), surface.stride};
}

detail::Buffer<std::uint8_t> bufferOf(const Surface8 &surface)
{
    return {static_cast<std::byte *>(surface.pixels), surface.stride};
}

template<typename AnySurface>
bool hasPixels(const AnySurface &surface)
{
    return surface.width > 0 && surface.height > 0;
}

template<typename AnySurface>
void drawAlone(const AnySurface &surface, const ColouredLine &line)
{
    if (hasPixels(surface))
        detail::drawOne(bufferOf(surface), line, Rect::ofSize(surface.width, surface.height));
}

template<typename AnySurface, typename Lines>
void drawRowsOf(const AnySurface &surface, Lines lines, int top, int bottom)
{
    // Each part is planned by itself, which also bounds the memory that bands take.
    constexpr std::size_t MostLinesAtOnce = 1 << 17;
    while (!lines.empty()) {
        const std::size_t count = std::min(lines.size(), MostLinesAtOnce);
        detail::drawBatch(bufferOf(surface), lines.first(count),
                          {0, top, surface.width - 1, bottom});
        lines = lines.subspan(count);
    }
}

// Every thread looks at every line, which only long lines repay. Cutting them in two costs more
// than it saves on a surface that fits one core's cache.
template<typename AnySurface>
int usefulThreads(const AnySurface &surface, std::span<const ColouredLine> lines, int offered)
{
    const Rect whole = Rect::ofSize(surface.width, surface.height);
    if (offered <= 1
        || detail::rowsCrossed(lines, whole).all < detail::RowsThatRepaySorting * std::ssize(lines))
        return 1;
    const std::int64_t bandPixels = detail::bandBytes() / bufferOf(surface).PixelSize;
    const std::int64_t bands = ceilDiv(whole.width() * whole.height(), bandPixels);
    return int(std::min<std::int64_t>({offered, bands, surface.height}));
}

template<typename AnySurface>
void drawOnThreads(const AnySurface &surface, std::span<const ColouredLine> lines, int threads)
{
    if (!hasPixels(surface))
        return;
    const int workers = usefulThreads(surface, lines, threads);
    const auto topOf = [&](std::int64_t worker) { return int(worker * surface.height / workers); };
    detail::runWorkers(workers, [&](int worker) {
        drawRowsOf(surface, lines, topOf(worker), topOf(worker + 1) - 1);
    });
}

template<typename AnySurface>
void drawJoined(const AnySurface &surface, std::span<const Point> points, std::uint32_t colour)
{
    if (points.size() == 1 || points.size() == 2)
        drawAlone(surface, {points.front(), points.back(), colour});
    else if (!points.empty() && hasPixels(surface))
        drawRowsOf(surface, JoinedLines(points, colour), 0, surface.height - 1);
}

} // namespace

void drawLine(const Surface &surface, const ColouredLine &line)
{
    drawAlone(surface, line);
}

void drawLine8(const Surface8 &surface, const ColouredLine &line)
{
    drawAlone(surface, line);
}

void drawLines(const Surface &surface, std::span<const ColouredLine> lines, int threads)
{
    drawOnThreads(surface, lines, threads);
}

void drawLines8(const Surface8 &surface, std::span<const ColouredLine> lines, int threads)
{
    drawOnThreads(surface, lines, threads);
}

void drawPolyline(const Surface &surface, std::span<const Point> points, std::uint32_t colour)
{
    drawJoined(surface, points, colour);
}

void drawPolyline8(const Surface8 &surface, std::span<const Point> points, std::uint8_t colour)
{
    drawJoined(surface, points, colour);
}

} // namespace octant
