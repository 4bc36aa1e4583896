#pragma once

#include "tools/gesture.h"
#include "tools/stroke.h"

namespace octant {

/// A gesture that keeps a shape, and shows it as a rubber band.
class ShapeGesture : public Gesture
{
public:
    ShapeGesture(Stroke stroke, DrawnShape shape)
        : m_stroke(std::move(stroke)), m_shape(std::move(shape))
    {}

    void move(const Pointer &pointer) final;
    std::optional<DrawnShape> shape() const final { return m_shape; }
    QString status() const override { return m_shape.measurements(); }

protected:
    virtual void follow(DrawnShape &shape, const Pointer &pointer) = 0;

    const ToolSettings &settings() const { return m_stroke.settings(); }
    DrawnShape &editedShape() { return m_shape; }

private:
    Stroke m_stroke;
    DrawnShape m_shape;
};

/// A line, a rectangle or an ellipse in one drag. Shift constrains it, Ctrl draws it from the
/// centre, and Space carries it.
class DragGesture : public ShapeGesture
{
public:
    DragGesture(const Stroke &stroke, const Pointer &press);

private:
    void follow(DrawnShape &shape, const Pointer &pointer) override;

    QPointF m_press;
    Point m_last;
};

/// A curve, an arc or a polygon: each release fixes a point, and the next follows the pointer.
class ClicksGesture : public ShapeGesture
{
public:
    ClicksGesture(const Stroke &stroke, const Pointer &press);

    bool release() override;
    QString status() const override;

private:
    void follow(DrawnShape &shape, const Pointer &pointer) override;
};

/// Drags one point of a finished shape by its handle.
class HandleGesture : public ShapeGesture
{
public:
    HandleGesture(Stroke stroke, const DrawnShape &shape, qsizetype index, const Pointer &press);

private:
    void follow(DrawnShape &shape, const Pointer &pointer) override;

    qsizetype m_index;
    QPointF m_grip; // from the pointer to the middle of the point
};

} // namespace octant
