#pragma once

#include "lesson/trace.h"

#include <optional>

namespace octant {

/// The two pixels between which a step chooses.
struct Choice
{
    Point kept;      ///< on which the undecided coordinate stays
    Point moved;     ///< on which it steps
    QPointF onCurve; ///< where the true curve crosses the line through them

    /// On a line, which is taught rising and then mirrored, the kept pixel is always the "lower".
    bool keptIsLower = true;

    QPointF midpoint() const { return QPointF(kept.x + moved.x, kept.y + moved.y) / 2; }
    Point lower() const { return keptIsLower ? kept : moved; }
    Point upper() const { return keptIsLower ? moved : kept; }

    /// Their distances from the curve: d_lower and d_upper. They add up to 1.
    double lowerDistance() const
    {
        return (onCurve.x() - lower().x) * (upper().x - lower().x)
               + (onCurve.y() - lower().y) * (upper().y - lower().y);
    }
    double upperDistance() const { return 1 - lowerDistance(); }
};

/// The choice that gives the pixel at \a index. The start pixel has none.
std::optional<Choice> choiceAt(const Trace &trace, int index);

/// The arithmetic that gives the pixel at \a index, with its real numbers.
QString sentenceAt(const Trace &trace, int index);

/// What a reader should know about a trace, such as a flaw of its method. Often nothing.
QString remarkOn(const Trace &trace);

/// The octant of a line, and what changes in the algorithm there.
QString octantSentence(const Trace &line);

} // namespace octant
