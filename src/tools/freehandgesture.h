#pragma once

#include "tools/gesture.h"
#include "tools/stroke.h"

namespace octant {

/// The pencil and the eraser: the pointer's samples, joined by the engine's lines.
class FreehandGesture : public Gesture
{
public:
    FreehandGesture(Stroke stroke, Point start, QString name);

    void move(const Pointer &pointer) override;
    QString name() const override { return m_name; }

private:
    Stroke m_stroke;
    Point m_last;
    QString m_name;
};

} // namespace octant
