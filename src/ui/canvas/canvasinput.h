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
    void showCursor();

    CanvasView &m_view;
    Toolbox &m_toolbox;
    Pointer m_pointer;
    Qt::MouseButton m_button = Qt::NoButton;
    std::optional<QPoint> m_panFrom; // in device pixels
    bool m_spaceIsDown = false;
    int m_wheelRemainder = 0;
};

} // namespace octant
