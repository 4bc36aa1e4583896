#pragma once

#include "raster/line.h"

namespace octant {

/// The midpoint method on one octant of a circle about the origin, from (0, radius).
class CircleStepper
{
public:
    constexpr explicit CircleStepper(int radius, Tie tie = Tie::Step)
        : m_pixel{0, radius}, m_decision(1 - std::int64_t{radius}), m_tie(tie)
    {}

    constexpr Point pixel() const { return m_pixel; }

    /// The value p that chooses the next pixel.
    constexpr std::int64_t decision() const { return m_decision; }

    /// Whether the pixel has reached or crossed the diagonal.
    constexpr bool isDone() const { return m_pixel.x >= m_pixel.y; }

    constexpr void advance()
    {
        const bool falls = m_decision > 0 || (m_decision == 0 && m_tie == Tie::Step);
        ++m_pixel.x;
        m_decision += 2 * std::int64_t{m_pixel.x} + 1;
        if (falls) {
            --m_pixel.y;
            m_decision -= 2 * std::int64_t{m_pixel.y};
        }
    }

private:
    Point m_pixel;
    std::int64_t m_decision;
    Tie m_tie;
};

} // namespace octant
