#include "raster/region.h"

#include <iterator>
#include <utility>

namespace octant {
namespace {

bool touches(Span a, Span b)
{
    return a.y == b.y && a.left <= std::int64_t{b.right} + 1 && b.left <= std::int64_t{a.right} + 1;
}

bool endsBefore(Span a, Span b)
{
    return a.y < b.y || (a.y == b.y && a.right < b.left);
}

} // namespace

Region::Region(Rect box)
{
    RegionBuilder builder;
    builder.add(box);
    *this = builder.take();
}

Region::Region(std::vector<Span> sorted)
{
    if (sorted.empty())
        return;
    m_bounds = {sorted.front().left, sorted.front().y, sorted.front().right, sorted.back().y};
    std::size_t last = 0;
    for (const Span span : sorted) {
        m_bounds.left = std::min(m_bounds.left, span.left);
        m_bounds.right = std::max(m_bounds.right, span.right);
        if (touches(sorted[last], span))
            sorted[last].right = std::max(sorted[last].right, span.right);
        else
            sorted[++last] = span;
    }
    sorted.resize(last + 1);
    m_spans = std::make_shared<const std::vector<Span>>(std::move(sorted));
}

std::span<const Span> Region::rows(int top, int bottom) const
{
    const auto all = spans();
    const auto first = std::ranges::lower_bound(all, top, {}, &Span::y);
    return {first, std::ranges::upper_bound(first, all.end(), bottom, {}, &Span::y)};
}

std::vector<Point> Region::pixels() const
{
    std::vector<Point> result;
    result.reserve(std::size_t(area()));
    for (const Span span : spans()) {
        for (std::int64_t x = span.left; x <= span.right; ++x)
            result.push_back({int(x), span.y});
    }
    return result;
}

std::int64_t Region::area() const
{
    std::int64_t sum = 0;
    for (const Span span : spans())
        sum += span.length();
    return sum;
}

bool Region::contains(Point pixel) const
{
    const auto row = rows(pixel.y, pixel.y);
    const auto found = std::ranges::lower_bound(row, pixel.x, {}, &Span::right);
    return found != row.end() && found->left <= pixel.x;
}

Region Region::united(const Region &other) const
{
    if (isEmpty() || other.isEmpty())
        return isEmpty() ? other : *this;
    std::vector<Span> merged(spans().size() + other.spans().size());
    std::ranges::merge(spans(), other.spans(), merged.begin());
    return Region(std::move(merged));
}

Region Region::intersected(const Region &other) const
{
    const auto mine = rows(other.m_bounds.top, other.m_bounds.bottom);
    const auto theirs = other.rows(m_bounds.top, m_bounds.bottom);
    std::vector<Span> common;
    for (auto a = mine.begin(), b = theirs.begin(); a != mine.end() && b != theirs.end();) {
        if (!endsBefore(*a, *b) && !endsBefore(*b, *a))
            common.push_back({a->y, std::max(a->left, b->left), std::min(a->right, b->right)});
        if (std::pair(a->y, a->right) < std::pair(b->y, b->right))
            ++a;
        else
            ++b;
    }
    return Region(std::move(common));
}

Region Region::subtracted(const Region &other) const
{
    const auto holes = other.rows(m_bounds.top, m_bounds.bottom);
    if (holes.empty())
        return *this;
    std::vector<Span> rest;
    auto firstHole = holes.begin();
    for (const Span span : spans()) {
        while (firstHole != holes.end() && endsBefore(*firstHole, span))
            ++firstHole;
        std::int64_t left = span.left;
        for (auto hole = firstHole; hole != holes.end() && !endsBefore(span, *hole); ++hole) {
            if (hole->left > left)
                rest.push_back({span.y, int(left), hole->left - 1});
            left = std::int64_t{hole->right} + 1;
        }
        if (left <= span.right)
            rest.push_back({span.y, int(left), span.right});
    }
    return Region(std::move(rest));
}

Region Region::clippedTo(Rect clip) const
{
    if (clip.intersected(m_bounds) == m_bounds)
        return *this;
    RegionBuilder builder(clip);
    for (const Span span : rows(clip.top, clip.bottom))
        builder.add(span);
    return builder.take();
}

Region Region::translated(Point by) const
{
    std::vector<Span> moved;
    moved.reserve(spans().size());
    for (const Span span : spans())
        moved.push_back({span.y + by.y, span.left + by.x, span.right + by.x});
    return Region(std::move(moved));
}

bool Region::operator==(const Region &other) const
{
    return m_spans == other.m_spans || std::ranges::equal(spans(), other.spans());
}

void RegionBuilder::add(Span span)
{
    span.left = std::max(span.left, m_clip.left);
    span.right = std::min(span.right, m_clip.right);
    if (span.y < m_clip.top || span.y > m_clip.bottom || span.right < span.left)
        return;

    std::size_t &newest = m_newest[unsigned(span.y) % m_newest.size()];
    if (newest < m_spans.size() && touches(m_spans[newest], span)) {
        m_spans[newest].left = std::min(m_spans[newest].left, span.left);
        m_spans[newest].right = std::max(m_spans[newest].right, span.right);
    } else {
        newest = m_spans.size();
        m_spans.push_back(span);
    }
}

void RegionBuilder::add(Rect box)
{
    box = box.intersected(m_clip);
    for (std::int64_t y = box.top; y <= box.bottom && !box.isEmpty(); ++y)
        add(Span{int(y), box.left, box.right});
}

void RegionBuilder::add(const Region &region)
{
    for (const Span span : region.rows(m_clip.top, m_clip.bottom))
        add(span);
}

Region RegionBuilder::take()
{
    if (!std::ranges::is_sorted(m_spans))
        std::ranges::sort(m_spans);
    return Region(std::exchange(m_spans, {}));
}

} // namespace octant
