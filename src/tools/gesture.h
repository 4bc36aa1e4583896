#pragma once

#include "tools/pointer.h"
#include "tools/shape.h"

namespace octant {

/// One use of a tool, from the first press until it ends. It previews its work in the document;
/// the toolbox commits that or rolls it back.
class Gesture
{
public:
    Gesture() = default;
    virtual ~Gesture() = default;
    Q_DISABLE_COPY_MOVE(Gesture)

    /// Also called for each press, and between the clicks of a gesture that has several.
    virtual void move(const Pointer &pointer) = 0;

    /// Whether the gesture is over, now that the button is up.
    virtual bool release() { return true; }

    virtual std::optional<DrawnShape> shape() const { return {}; }

    /// For the status bar.
    virtual QString status() const { return {}; }
};

} // namespace octant
