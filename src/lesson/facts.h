#pragma once

#include "lesson/comparison.h"

namespace octant {

/// A named value that stands above a table.
struct Fact
{
    QString name;
    QString value;
};

/// What is worked out before the first step: Δx, Δy, p₀, the increments and so on.
QList<Fact> constantsOf(const Trace &trace);

/// Each method's distance from the true line, and the operations that it performs.
QList<Fact> costsOf(const Comparison &comparison);

} // namespace octant
