#pragma once

#include "lesson/answers/check.h"

namespace octant {

/// Marks an answer by the one method of \a trace, which must be a WorkedTrace.
Result<Verdict> markWorkedAnswer(const std::shared_ptr<const Trace> &trace, const QString &text,
                                 Punctuation punctuation);

} // namespace octant
