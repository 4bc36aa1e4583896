#pragma once

#include "raster/geometry.h"

#include <array>
#include <cstddef>
#include <cstring>

namespace octant::detail {

/// Stores pixels of one type, at any alignment. Nothing here is clipped.
///
/// Pass it by value: for all the compiler knows, a store through bytes changes whatever is reached
/// by reference, which it would then read again for every pixel.
template<typename Pixel>
struct Buffer
{
    static constexpr std::ptrdiff_t PixelSize = sizeof(Pixel);

    std::byte *pixels;
    std::ptrdiff_t stride;

    std::byte *row(int y) const { return pixels + y * stride; }
    std::ptrdiff_t offsetOf(Point pixel) const { return pixel.y * stride + pixel.x * PixelSize; }

    void store(std::ptrdiff_t offset, Pixel colour) const
    {
        std::memcpy(pixels + offset, &colour, sizeof colour);
    }

    /// Asks for a pixel's memory early, because it will soon be written.
    void prefetch([[maybe_unused]] std::ptrdiff_t offset) const
    {
#ifdef __GNUC__
        __builtin_prefetch(pixels + offset, 1);
#endif
    }

    void fillRow(Point left, int count, Pixel colour) const
    {
        std::ptrdiff_t at = offsetOf(left);
        if constexpr (PixelSize == 1) {
            std::memset(pixels + at, colour, std::size_t(count));
        } else if (count < 4) {
            for (; count > 0; --count, at += PixelSize)
                store(at, colour);
        } else {
            // Each copy is one vector store, and the last overlaps the one before.
            const std::array four{colour, colour, colour, colour};
            const std::ptrdiff_t last = at + (count - 4) * PixelSize;
            for (; at < last; at += 4 * PixelSize)
                std::memcpy(pixels + at, four.data(), sizeof four);
            std::memcpy(pixels + last, four.data(), sizeof four);
        }
    }

    void fillColumn(Point top, int count, Pixel colour) const
    {
        std::ptrdiff_t at = offsetOf(top);
        const auto storeFour = [&](std::ptrdiff_t first) {
            store(first, colour);
            store(first + stride, colour);
            store(first + 2 * stride, colour);
            store(first + 3 * stride, colour);
        };
        if (count < 4) {
            for (; count > 0; --count, at += stride)
                store(at, colour);
            return;
        }
        const std::ptrdiff_t last = at + (count - 4) * stride;
        for (; count > 4; count -= 4, at += 4 * stride)
            storeFour(at);
        storeFour(last);
    }
};

} // namespace octant::detail
