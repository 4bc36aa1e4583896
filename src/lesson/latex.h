#pragma once

#include "lesson/report.h"

namespace octant {

/// A whole LaTeX document, with its figure in TikZ and y up.
QByteArray toLatex(const Report &report);

} // namespace octant
