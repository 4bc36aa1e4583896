#include "raster/parallel.h"

#include "raster/workers.h"

#include <cstdlib>

namespace octant {
namespace {

// Whether the pixel n steps along and j across is the nearest: -M <= 2(nm - jM) - t < M.
bool isNearest(const Line &line, std::uint64_t n, std::uint64_t j)
{
    const auto major = std::uint64_t(line.majorLength());
    const std::uint64_t along = n * std::uint64_t(line.minorLength());
    const std::uint64_t across = j * major;
    const std::uint64_t distance = std::max(along, across) - std::min(along, across);
    if (distance > major)
        return false;
    if (2 * distance == major && major > 0)
        return (across > along) == (line.tie() == Tie::Step);
    return 2 * distance <= major;
}

// Runs fill(part, its share of the pixels) on a thread for each part that has any.
template<typename Fill>
std::vector<Point> gather(const Line &line, int workers, Fill fill)
{
    std::vector<Line> parts = partition(line, int(std::min<std::int64_t>(workers, line.size())));
    std::erase_if(parts, [](const Line &part) { return part.empty(); });
    std::vector<Point> pixels(line.size());
    detail::runWorkers(int(parts.size()), [&](int worker) {
        const Line &part = parts[worker];
        fill(part, pixels.begin() + (part.begin().index() - line.begin().index()));
    });
    return pixels;
}

} // namespace

std::vector<Line> partition(const Line &line, int workers)
{
    workers = std::max(workers, 1);
    const std::int64_t width =
        std::max<std::int64_t>(ceilDiv<std::int64_t>(line.size() - 1, workers), 1);
    std::vector<Line> parts;
    parts.reserve(workers);
    std::int64_t first = line.begin().index();
    for (int worker = 1; worker <= workers; ++worker, first += width)
        parts.push_back(line.steps(first, worker == workers ? line.end().index() : first + width));
    return parts;
}

std::vector<Point> pixelsByPartition(const Line &line, int workers)
{
    return gather(line, workers, [](const Line &part, auto out) { std::ranges::copy(part, out); });
}

std::vector<Point> pixelsByDistance(const Line &line, int workers)
{
    return gather(line, workers, [](const Line &part, auto out) {
        const Point origin = part.first();
        for (std::int64_t n = part.begin().index(); n < part.end().index(); ++n, ++out) {
            for (std::int64_t j = 0; j <= part.minorLength(); ++j) {
                if (isNearest(part, n, j))
                    *out = {int(origin.x + n * part.majorStep().x + j * part.minorStep().x),
                            int(origin.y + n * part.majorStep().y + j * part.minorStep().y)};
            }
        }
    });
}

} // namespace octant
