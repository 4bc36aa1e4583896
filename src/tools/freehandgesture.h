#pragma once

#include "raster/pixelperfect.h"
#include "tools/gesture.h"
#include "tools/stroke.h"

namespace octant {

/// The pencil and the eraser: the pointer's samples, joined by the engine's lines.
class FreehandGesture : public Gesture
{
public:
    FreehandGesture(Stroke stroke, Point start);

    void move(const Pointer &pointer) override;

private:
    Stroke m_stroke;
    Point m_last;
    PixelPerfectFilter m_filter;
};

} // namespace octant
