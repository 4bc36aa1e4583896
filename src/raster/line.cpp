#include "raster/line.h"

#include <cstdlib>
#include <utility>

namespace octant {
namespace {

struct Division
{
    std::int64_t quotient;
    std::int64_t remainder;
};

// The closed forms need 2ab, which takes 65 bits. Dividing ab first keeps everything in 64.
Division divideProduct(std::int64_t a, std::int64_t b, std::int64_t divisor)
{
    const std::uint64_t product = std::uint64_t(a) * std::uint64_t(b);
    return {std::int64_t(product / std::uint64_t(divisor)),
            std::int64_t(product % std::uint64_t(divisor))};
}

struct Interval
{
    std::int64_t low;
    std::int64_t high;
};

// The numbers of unit steps from the origin that end between the clip's edges on that axis.
Interval stepsInside(Rect clip, Point origin, Point step)
{
    const bool horizontal = step.x != 0;
    const std::int64_t from = horizontal ? origin.x : origin.y;
    const std::int64_t low = (horizontal ? clip.left : clip.top) - from;
    const std::int64_t high = (horizontal ? clip.right : clip.bottom) - from;
    return step.x + step.y > 0 ? Interval{low, high} : Interval{-high, -low};
}

} // namespace

Line::Line(Point from, Point to, Tie tie, Start start) : m_first(from), m_last(to), m_tie(tie)
{
    const std::int64_t width = std::abs(std::int64_t{to.x} - from.x);
    const std::int64_t height = std::abs(std::int64_t{to.y} - from.y);
    const bool steep = height > width;

    const bool orderByY = start == Start::Low ? steep : width == 0;
    if (start != Start::Given && (orderByY ? to.y < from.y : to.x < from.x))
        std::swap(m_first, m_last);

    const Point alongX{m_last.x < m_first.x ? -1 : 1, 0};
    const Point alongY{0, m_last.y < m_first.y ? -1 : 1};
    m_majorStep = steep ? alongY : alongX;
    m_minorStep = steep ? alongX : alongY;
    m_major = std::max(width, height);
    m_minor = std::min(width, height);
    m_end = m_major + 1;
}

Line::Stepper Line::stepperAt(std::int64_t index) const
{
    // After n steps the minor offset is j = floor((2nm + M - t) / 2M), and p = 2(nm - jM) + 2m - M.
    std::int64_t offset = 0;
    std::int64_t excess = 0;
    if (index > 0 && m_major > 0) {
        const auto [quotient, remainder] = divideProduct(index, m_minor, m_major);
        const bool roundsUp = 2 * remainder - threshold() >= m_major;
        offset = quotient + (roundsUp ? 1 : 0);
        excess = remainder - (roundsUp ? m_major : 0);
    }

    Stepper stepper;
    stepper.m_x = m_first.x + index * m_majorStep.x + offset * m_minorStep.x;
    stepper.m_y = m_first.y + index * m_majorStep.y + offset * m_minorStep.y;
    stepper.m_index = index;
    stepper.m_decision = 2 * excess + 2 * m_minor - m_major;
    stepper.m_threshold = threshold();
    stepper.m_twiceMajor = 2 * m_major;
    stepper.m_twiceMinor = 2 * m_minor;
    stepper.m_majorStep = m_majorStep;
    stepper.m_minorStep = m_minorStep;
    return stepper;
}

std::int64_t Line::firstStepAtOffset(std::int64_t offset) const
{
    if (offset <= 0)
        return 0;
    // The smallest n with 2nm + M - t >= 2Mj.
    const auto [quotient, remainder] = divideProduct(offset, m_major, m_minor);
    return quotient + ceilDiv(2 * remainder - m_major + threshold(), 2 * m_minor);
}

Line Line::steps(std::int64_t first, std::int64_t past) const
{
    Line part = *this;
    part.m_begin = std::clamp(first, m_begin, m_end);
    part.m_end = std::clamp(past, part.m_begin, m_end);
    return part;
}

Line Line::clippedTo(Rect clip) const
{
    const Interval major = stepsInside(clip, m_first, m_majorStep);
    const Interval minor = stepsInside(clip, m_first, m_minorStep);
    if (minor.low > m_minor || minor.high < 0)
        return steps(0, 0);

    const std::int64_t enters = firstStepAtOffset(minor.low);
    const std::int64_t leaves = minor.high < m_minor ? firstStepAtOffset(minor.high + 1) : m_end;
    return steps(std::max(major.low, enters), std::min(major.high + 1, leaves));
}

} // namespace octant
