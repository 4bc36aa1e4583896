#pragma once

#include "tools/gesture.h"
#include "tools/shapepreview.h"

namespace octant {

/// The shape of a document's last step, which can be changed for as long as that step is last.
/// A change is previewed from before that step, and kept by Document::amend().
struct LastShape
{
    DrawnShape shape;
    Ink ink = Ink::Blend;
    qsizetype activePoint = 0; ///< the one that was touched last
    Edges edges = Edges::Hard;

    /// The gesture that drags the point whose handle was pressed, or null if none was.
    std::unique_ptr<Gesture> grab(Document &document, const Pointer &press, double viewScale);
    /// The shape after an arrow key, which moves all of it or \a onlyActivePoint. A path moves
    /// whole.
    DrawnShape nudged(Point by, bool onlyActivePoint) const;
    /// Previews the shape as it now is.
    void redraw(Document &document) const;

private:
    ShapePreview reopen(Document &document) const;
};

} // namespace octant
