#pragma once

#include "lesson/figure.h"

#include <vector>

namespace octant {

struct AnswerRow
{
    Point pixel;
    std::optional<double> decision;
    int line = 0;                ///< of the text, from 1
    bool hasOtherValues = false; ///< working that is not checked
    bool hasFractions = false;   ///< among those, as DDA's sums have
};

/// A student's pixels in the order given. There is at least one.
using Answer = std::vector<AnswerRow>;

inline bool hasDecisions(const Answer &answer)
{
    return std::ranges::any_of(answer,
                               [](const AnswerRow &row) { return row.decision.has_value(); });
}

/// Reads a table as people have them. Where it has no headings, the columns are told apart by
/// what fits \a figure; where that leaves doubt, the error names it.
Result<Answer> readAnswer(const QString &text, const Figure &figure);

} // namespace octant
