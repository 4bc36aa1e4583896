#pragma once

#include "raster/buffer.h"
#include "raster/line.h"

#include <cstdlib>
#include <memory>

namespace octant::detail {

/// The memory offsets of short lines' pixels, for one stride. Each shape of line is stepped the
/// first time that it comes, and is only a list of stores after that.
template<typename Pixel>
class Stamps
{
public:
    static constexpr int Reach = 15;

    /// Whether a batch is long enough for shapes to come again, and its offsets fit their type.
    static bool repay(std::size_t lines, Buffer<Pixel> buffer)
    {
        return lines >= 2 * Count && std::abs(buffer.stride) < (1 << 26);
    }

    static bool hasOneFor(Point delta)
    {
        return std::max(unsigned(delta.x + Reach), unsigned(delta.y + Reach)) <= 2 * Reach;
    }

    [[gnu::always_inline]] void draw(Buffer<Pixel> buffer, Point from, Point delta, Pixel colour)
    {
        const int index = (delta.y + Reach) * Across + delta.x + Reach;
        if (m_lengths[index] == 0)
            learn(buffer, delta, index);
        const int length = m_lengths[index];
        const Offsets &offsets = m_offsets[index];
        const std::ptrdiff_t start = buffer.offsetOf(from);
        const auto storeFour = [&](int first) {
            buffer.store(start + offsets[first], colour);
            buffer.store(start + offsets[first + 1], colour);
            buffer.store(start + offsets[first + 2], colour);
            buffer.store(start + offsets[first + 3], colour);
        };
        // Storing a pixel again costs less than a mispredicted branch to avoid it.
        storeFour(0);
        if (length <= 4)
            return;
        storeFour(4);
        if (length <= 8)
            return;
        storeFour(8);
        storeFour(12);
    }

private:
    static constexpr int Across = 2 * (Reach + 1);
    static constexpr std::size_t Count = std::size_t{Across} * Across;
    using Offsets = std::array<std::int32_t, Reach + 1>;

    [[gnu::noinline]] void learn(Buffer<Pixel> buffer, Point delta, int index)
    {
        Offsets &offsets = m_offsets[index];
        int length = 0;
        for (const Point pixel : Line({}, delta))
            offsets[length++] = std::int32_t(buffer.offsetOf(pixel));
        std::fill(offsets.begin() + length, offsets.end(), offsets[length - 1]);
        m_lengths[index] = std::uint8_t(length);
    }

    std::array<std::uint8_t, Count> m_lengths{}; // 0 until it is learnt
    alignas(sizeof(Offsets)) std::array<Offsets, Count> m_offsets{};
};

} // namespace octant::detail
