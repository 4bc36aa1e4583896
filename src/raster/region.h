#pragma once

#include "raster/geometry.h"

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <ranges>
#include <span>
#include <vector>

namespace octant {

template<typename Range>
concept PixelRange =
    std::ranges::input_range<Range> && std::same_as<std::ranges::range_value_t<Range>, Point>;

/// A set of pixels, held as spans in reading order that neither overlap nor touch.
/// It is immutable, and copies share their spans.
class Region
{
public:
    Region() = default;
    explicit Region(Rect box);

    /// The pixels of a range that lie inside \a clip, each once.
    template<PixelRange Range>
    static Region of(const Range &pixels, Rect clip = Rect::everything());

    std::span<const Span> spans() const { return m_spans ? *m_spans : std::span<const Span>(); }

    /// The spans of the rows from \a top to \a bottom.
    std::span<const Span> rows(int top, int bottom) const;

    /// Every pixel, in reading order.
    std::vector<Point> pixels() const;

    bool isEmpty() const { return !m_spans; }
    std::int64_t area() const;
    Rect bounds() const { return m_bounds; }
    bool contains(Point pixel) const;

    Region united(const Region &other) const;
    Region intersected(const Region &other) const;
    Region subtracted(const Region &other) const;
    Region clippedTo(Rect clip) const;
    Region translated(Point by) const;

    bool operator==(const Region &other) const;

private:
    friend class RegionBuilder;

    explicit Region(std::vector<Span> sorted);

    std::shared_ptr<const std::vector<Span>> m_spans;
    Rect m_bounds;
};

/// Gathers spans in any order, overlapping or not, and keeps what lies inside a clip.
class RegionBuilder
{
public:
    explicit RegionBuilder(Rect clip = Rect::everything()) : m_clip(clip) {}

    void add(Span span);
    void add(Point pixel) { add(Span{pixel.y, pixel.x, pixel.x}); }
    void add(Rect box);
    void add(const Region &region);

    /// The region so far. The builder is left empty.
    Region take();

private:
    Rect m_clip;
    std::vector<Span> m_spans;
    // Where each recent row's newest span is. A brush dragged along a path mostly extends those.
    std::array<std::size_t, 256> m_newest{};
};

template<PixelRange Range>
Region Region::of(const Range &pixels, Rect clip)
{
    RegionBuilder builder(clip);
    for (const Point pixel : pixels)
        builder.add(pixel);
    return builder.take();
}

} // namespace octant
