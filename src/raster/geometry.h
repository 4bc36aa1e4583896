#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <limits>

namespace octant {

/// A pixel, or the offset between two.
struct Point
{
    int x = 0;
    int y = 0;

    friend constexpr bool operator==(Point, Point) = default;
    friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Point operator-(Point a) { return {-a.x, -a.y}; }
};

/// The pixels of row y from left to right, both included. Spans sort in reading order.
struct Span
{
    int y = 0;
    int left = 0;
    int right = -1;

    constexpr std::int64_t length() const { return std::int64_t{right} - left + 1; }

    friend constexpr auto operator<=>(Span, Span) = default;
};

/// A box of pixels. All four edges are included, so it can hold every 32-bit coordinate.
struct Rect
{
    int left = 0;
    int top = 0;
    int right = -1;
    int bottom = -1;

    static constexpr Rect ofSize(int width, int height) { return {0, 0, width - 1, height - 1}; }

    /// The box with two opposite corners, given in any order.
    static constexpr Rect spanning(Point a, Point b)
    {
        return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
    }

    /// The clip that removes nothing.
    static constexpr Rect everything()
    {
        using Limits = std::numeric_limits<int>;
        return {Limits::min(), Limits::min(), Limits::max(), Limits::max()};
    }

    constexpr bool isEmpty() const { return right < left || bottom < top; }
    constexpr std::int64_t width() const { return std::int64_t{right} - left + 1; }
    constexpr std::int64_t height() const { return std::int64_t{bottom} - top + 1; }
    constexpr Point topLeft() const { return {left, top}; }
    constexpr Point bottomRight() const { return {right, bottom}; }

    constexpr bool contains(Point p) const
    {
        return p.x >= left && p.x <= right && p.y >= top && p.y <= bottom;
    }

    constexpr Rect intersected(Rect other) const
    {
        return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
                std::min(bottom, other.bottom)};
    }

    constexpr Rect united(Rect other) const
    {
        if (isEmpty() || other.isEmpty())
            return isEmpty() ? other : *this;
        return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                std::max(bottom, other.bottom)};
    }

    constexpr Rect translated(Point by) const
    {
        return {left + by.x, top + by.y, right + by.x, bottom + by.y};
    }

    /// The box with a margin on every side. It stops at the ends of the coordinate range.
    constexpr Rect grown(int margin) const
    {
        const auto moved = [](std::int64_t edge, int by) {
            return int(std::clamp<std::int64_t>(edge + by, everything().left, everything().right));
        };
        return {moved(left, -margin), moved(top, -margin), moved(right, margin),
                moved(bottom, margin)};
    }

    friend constexpr bool operator==(Rect, Rect) = default;
};

/// Division that rounds down, for a positive divisor.
template<typename Integer>
constexpr Integer floorDiv(Integer dividend, Integer divisor)
{
    return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

/// Division that rounds up, for a positive divisor.
template<typename Integer>
constexpr Integer ceilDiv(Integer dividend, Integer divisor)
{
    return dividend / divisor + (dividend % divisor > 0 ? 1 : 0);
}

/// The remainder of floorDiv(): never negative.
template<typename Integer>
constexpr Integer floorMod(Integer dividend, Integer divisor)
{
    return dividend - floorDiv(dividend, divisor) * divisor;
}

} // namespace octant
