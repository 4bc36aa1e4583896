#pragma once

#include "tools/pointer.h"

#include <QString>

#include <optional>

namespace octant {

/// A shape that was drawn, for whoever wants to explain it.
struct DrawnFigure
{
    Point from;
    Point to;
};

/// One use of a tool, from the first press until it ends. It previews its work in the document.
class Gesture
{
public:
    Gesture() = default;
    virtual ~Gesture() = default;
    Q_DISABLE_COPY_MOVE(Gesture)

    virtual void move(const Pointer &pointer) = 0;

    /// The name of its undo step.
    virtual QString name() const = 0;

    virtual std::optional<DrawnFigure> figure() const { return {}; }
};

} // namespace octant
