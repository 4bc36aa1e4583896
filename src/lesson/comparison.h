#pragma once

#include "lesson/trace.h"

namespace octant {

enum class Cause {
    Tie,   ///< the line is exactly halfway, so both pixels are right
    Drift, ///< rounding chose a farther pixel
};

struct Difference
{
    int index; ///< into the first trace
    Point first;
    Point second;
    Cause cause;
};

/// Distances from the true line in pixels, measured along the minor axis.
struct Accuracy
{
    double greatest = 0;
    double mean = 0;
};

/// How far the true line of \a figure is from \a pixel along the minor axis, with its sign.
double errorOf(const Figure &figure, Point pixel);

/// Two methods on one line, their pixels matched by the major coordinate.
class Comparison
{
public:
    Comparison(const Figure &line, const Method &first, const Method &second);

    const Trace &first() const { return m_first; }
    const Trace &second() const { return m_second; }

    /// The index in second() that matches \a index in first(), and the reverse.
    int matching(int index) const { return m_opposed ? m_first.steps() - index : index; }

    /// In the order of first().
    const std::vector<Difference> &differences() const { return m_differences; }
    const Difference *differenceAt(int index) const;

    /// The result in one sentence.
    QString verdict() const;

private:
    Trace m_first;
    Trace m_second;
    bool m_opposed;
    std::vector<Difference> m_differences;
    int m_ties = 0;
};

Accuracy accuracyOf(const Trace &line);

} // namespace octant
