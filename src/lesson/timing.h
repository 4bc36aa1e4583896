#pragma once

#include "lesson/method.h"

namespace octant {

/// Times two methods on a line, here and now, and says what it found. It takes some tenths of a
/// second, and may run on any thread.
QString timeMethods(const Figure &line, const Method &first, const Method &second);

} // namespace octant
