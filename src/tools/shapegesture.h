#pragma once

#include "tools/gesture.h"
#include "tools/stroke.h"

namespace octant {

/// A rubber band from where the button went down to the pointer.
class ShapeGesture : public Gesture
{
public:
    ShapeGesture(Stroke stroke, Point start);

    void move(const Pointer &pointer) override;
    QString name() const override;
    std::optional<DrawnFigure> figure() const override { return m_line; }

private:
    Stroke m_stroke;
    DrawnFigure m_line;
};

} // namespace octant
