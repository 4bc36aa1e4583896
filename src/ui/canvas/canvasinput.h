#pragma once

#include "tools/pointer.h"

#include <QObject>

#include <optional>

class QKeyEvent;
class QSinglePointEvent;
class QWheelEvent;

namespace octant {

class CanvasView;
class Toolbox;

/// Turns the events of a canvas into panning, zooming, and pointer samples for the toolbox.
class CanvasInput : public QObject
{
public:
    CanvasInput(CanvasView &view, Toolbox &toolbox);

    /// Where the pointer last was, in the image.
    QPointF position() const { return m_pointer.position; }

    /// While this is on, the arrow keys move the pointer, Enter clicks and Space holds the button.
    void setKeyboardCursor(bool on);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool viewportEvent(QEvent &event);
    void track(const QSinglePointEvent &event);
    void press(const QSinglePointEvent &event);
    void move(const QSinglePointEvent &event);
    void release();
    void wheel(const QWheelEvent &event);
    bool key(const QKeyEvent &event);
    bool arrow(Point direction, Qt::KeyboardModifiers modifiers);
    bool keyboardButton(const QKeyEvent &event);
    void hover();
    void showCursor();

    CanvasView &m_view;
    Toolbox &m_toolbox;
    Pointer m_pointer;
    Qt::MouseButton m_button = Qt::NoButton;
    std::optional<QPoint> m_panFrom; // in device pixels
    bool m_spaceIsDown = false;
    bool m_keyboardCursor = false;
    bool m_keyboardIsDown = false;
    int m_wheelRemainder = 0;
};

} // namespace octant
