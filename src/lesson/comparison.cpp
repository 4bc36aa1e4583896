#include "lesson/comparison.h"

#include "support/tr.h"

namespace octant {

double errorOf(const Figure &figure, Point pixel)
{
    const Point delta = figure.end - figure.origin;
    const Point offset = pixel - figure.origin;
    const auto cross = double(std::int64_t{offset.y} * delta.x - std::int64_t{offset.x} * delta.y);
    if (std::abs(delta.y) > std::abs(delta.x))
        return -cross / delta.y;
    return delta.x == 0 ? offset.y : cross / delta.x;
}

Accuracy accuracyOf(const Trace &line)
{
    Accuracy accuracy;
    for (const Point pixel : line.pixels) {
        const double distance = std::abs(errorOf(line.figure, pixel));
        accuracy.greatest = std::max(accuracy.greatest, distance);
        accuracy.mean += distance;
    }
    accuracy.mean /= double(line.pixels.size());
    return accuracy;
}

Comparison::Comparison(const Figure &line, const Method &first, const Method &second)
    : m_first(Trace::of(line, first)), m_second(Trace::of(line, second)),
      m_opposed(m_first.line().first() != m_second.line().first())
{
    const bool steep = m_first.line().isSteep();
    for (int index = 0; index <= m_first.steps(); ++index) {
        const Point a = m_first.pixels[index];
        const Point b = m_second.pixels[matching(index)];
        if (a == b)
            continue;
        // Halves are exact in binary, so these comparisons are too.
        const bool tie = (steep ? a.y == b.y : a.x == b.x) && std::abs(errorOf(line, a)) == 0.5
                         && std::abs(errorOf(line, b)) == 0.5;
        m_ties += tie ? 1 : 0;
        m_differences.push_back({index, a, b, tie ? Cause::Tie : Cause::Drift});
    }
}

const Difference *Comparison::differenceAt(int index) const
{
    const auto found = std::ranges::lower_bound(m_differences, index, {}, &Difference::index);
    return found != m_differences.end() && found->index == index ? &*found : nullptr;
}

QString Comparison::verdict() const
{
    const int total = int(m_first.pixels.size());
    const int count = int(m_differences.size());
    if (count == 0) {
        return Tr::tr("Identical: %1 and %2 choose the same %n pixel(s).", nullptr, total)
            .arg(nameOf(m_first.method.algorithm), nameOf(m_second.method.algorithm));
    }
    if (count == m_ties) {
        return Tr::
            tr("%n of %1 pixels differ(s) by a tie: the line passes exactly halfway, so both are right.",
               nullptr, count)
                .arg(total);
    }
    if (m_ties == 0) {
        return Tr::tr("%n of %1 pixels differ(s) by drift: rounding put DDA on a farther pixel.",
                      nullptr, count)
            .arg(total);
    }
    return Tr::
        tr("%1 of %2 pixels differ: %3 by a tie, where both are right, and %4 by drift, where rounding put DDA on a farther pixel.")
            .arg(count)
            .arg(total)
            .arg(m_ties)
            .arg(count - m_ties);
}

} // namespace octant
