#pragma once

#include "raster/geometry.h"

#include <cstdint>
#include <iterator>

namespace octant {

/// What the minor coordinate does where the line passes exactly between two pixels.
enum class Tie { Step, Stay };

/// The endpoint at which stepping begins. With Low and Left their order changes no pixel.
enum class Start {
    Low,   ///< the smaller major coordinate
    Left,  ///< the smaller x, or the smaller y of a vertical line
    Given, ///< the first one
};

/// Bresenham's line between any two 32-bit points, both drawn, as a range of pixels.
/// It is a small value and never allocates.
class Line
{
public:
    /// The textbook's loop, one step for each increment.
    class Stepper
    {
    public:
        using value_type = Point;
        using difference_type = std::int64_t;
        using pointer = void;
        using reference = Point;
        using iterator_category = std::input_iterator_tag;
        using iterator_concept = std::forward_iterator_tag;

        constexpr Point operator*() const { return {int(m_x), int(m_y)}; }

        /// How many steps this pixel is from the start of the unclipped line.
        constexpr std::int64_t index() const { return m_index; }

        /// The value p that chooses the next pixel.
        constexpr std::int64_t decision() const { return m_decision; }

        constexpr Stepper &operator++()
        {
            if (m_decision >= m_threshold) {
                m_x += m_minorStep.x;
                m_y += m_minorStep.y;
                m_decision -= m_twiceMajor;
            }
            m_x += m_majorStep.x;
            m_y += m_majorStep.y;
            m_decision += m_twiceMinor;
            ++m_index;
            return *this;
        }

        constexpr Stepper operator++(int)
        {
            const Stepper before = *this;
            ++*this;
            return before;
        }

        constexpr bool operator==(const Stepper &other) const { return m_index == other.m_index; }

    private:
        friend class Line;

        // Wide, because the step past the last pixel may leave the 32-bit range.
        std::int64_t m_x = 0;
        std::int64_t m_y = 0;
        std::int64_t m_index = 0;
        std::int64_t m_decision = 0;
        std::int64_t m_threshold = 0;
        std::int64_t m_twiceMajor = 0;
        std::int64_t m_twiceMinor = 0;
        Point m_majorStep;
        Point m_minorStep;
    };

    Line(Point from, Point to, Tie tie = Tie::Step, Start start = Start::Low);

    Stepper begin() const { return stepperAt(m_begin); }
    Stepper end() const
    {
        Stepper past;
        past.m_index = m_end;
        return past;
    }
    std::int64_t size() const { return m_end - m_begin; }
    bool empty() const { return m_end == m_begin; }

    /// The part inside \a clip: exactly the pixels that the whole line has there. Constant time.
    Line clippedTo(Rect clip) const;

    /// The part whose step indices are at least \a first and less than \a past.
    Line steps(std::int64_t first, std::int64_t past) const;

    /// The state after \a index steps (0 to majorLength()), in constant time.
    Stepper stepperAt(std::int64_t index) const;

    /// The first step at which the minor coordinate has moved by \a offset (0 to minorLength()).
    std::int64_t firstStepAtOffset(std::int64_t offset) const;

    /// The ends of the unclipped line, in stepping order.
    Point first() const { return m_first; }
    Point last() const { return m_last; }

    /// Whether y is the major axis. A diagonal is not steep.
    bool isSteep() const { return m_majorStep.x == 0; }
    std::int64_t majorLength() const { return m_major; }
    std::int64_t minorLength() const { return m_minor; }

    /// The unit moves along each axis.
    Point majorStep() const { return m_majorStep; }
    Point minorStep() const { return m_minorStep; }
    Tie tie() const { return m_tie; }

private:
    std::int64_t threshold() const { return m_tie == Tie::Step ? 0 : 1; }

    Point m_first;
    Point m_last;
    Point m_majorStep;
    Point m_minorStep;
    std::int64_t m_major = 0;
    std::int64_t m_minor = 0;
    std::int64_t m_begin = 0;
    std::int64_t m_end = 0;
    Tie m_tie;
};

} // namespace octant
