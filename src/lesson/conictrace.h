#pragma once

#include "lesson/trace.h"

namespace octant {

/// Fills in a trace with one octant of its circle, from the top.
void traceCircle(Trace &trace);

/// Fills in a trace with one quadrant of its ellipse, by the two-region midpoint method.
void traceEllipse(Trace &trace);

} // namespace octant
