#include "raster/floodfill.h"

#include <unordered_map>

namespace octant {

Region floodFillRows(Point seed, Rect bounds, const std::function<Region(int y)> &openIn)
{
    struct Row
    {
        Region open;
        std::vector<bool> taken;
    };
    std::unordered_map<int, Row> rows;
    std::vector<Span> frontier;
    RegionBuilder reached;

    const auto spreadTo = [&](int y, Span from) {
        const auto [entry, isNew] = rows.try_emplace(y);
        Row &row = entry->second;
        if (isNew) {
            row.open = openIn(y).clippedTo({bounds.left, y, bounds.right, y});
            row.taken.resize(row.open.spans().size());
        }
        const std::span<const Span> spans = row.open.spans();
        auto index = std::size_t(std::ranges::lower_bound(spans, from.left, {}, &Span::right)
                                 - spans.begin());
        for (; index < spans.size() && spans[index].left <= from.right; ++index) {
            if (!row.taken[index])
                frontier.push_back(spans[index]);
            row.taken[index] = true;
        }
    };

    if (bounds.contains(seed))
        spreadTo(seed.y, {seed.y, seed.x, seed.x});
    while (!frontier.empty()) {
        const Span span = frontier.back();
        frontier.pop_back();
        reached.add(span);
        if (span.y > bounds.top)
            spreadTo(span.y - 1, span);
        if (span.y < bounds.bottom)
            spreadTo(span.y + 1, span);
    }
    return reached.take();
}

} // namespace octant
