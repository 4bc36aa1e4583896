#pragma once

#include "lesson/check.h"
#include "lesson/comparison.h"

#include <QByteArray>

namespace octant {

/// A trace, a comparison or a verdict as a JSON document, the same in every locale.
QByteArray toJson(const Trace &trace);
QByteArray toJson(const Comparison &comparison);

QByteArray toJson(const Verdict &verdict);

} // namespace octant
