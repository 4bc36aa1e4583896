#include "ui/canvas/canvasinput.h"

#include "tools/toolbox.h"
#include "ui/canvas/canvasview.h"

#include <QApplication>
#include <QMouseEvent>

namespace octant {

CanvasInput::CanvasInput(CanvasView &view, Toolbox &toolbox)
    : QObject(&view), m_view(view), m_toolbox(toolbox)
{
    view.viewport()->setMouseTracking(true);
    view.viewport()->installEventFilter(this);
    view.installEventFilter(this);
    view.setContextMenuPolicy(Qt::PreventContextMenu);
    showCursor();
}

bool CanvasInput::eventFilter(QObject *watched, QEvent *event)
{
    if (watched != &m_view)
        return viewportEvent(*event);
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::KeyRelease)
        return key(*static_cast<QKeyEvent *>(event));
    if (event->type() == QEvent::FocusOut) {
        m_spaceIsDown = false;
        showCursor();
    }
    return false;
}

bool CanvasInput::viewportEvent(QEvent &event)
{
    switch (event.type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick: press(static_cast<QSinglePointEvent &>(event)); return true;
    case QEvent::MouseMove: move(static_cast<QSinglePointEvent &>(event)); return true;
    case QEvent::MouseButtonRelease:
        if (static_cast<QSinglePointEvent &>(event).button() == m_button)
            release();
        return true;
    case QEvent::Wheel: wheel(static_cast<QWheelEvent &>(event)); return true;
    case QEvent::Enter:
        // Space and Esc should reach the canvas, but not at the cost of a half-typed number.
        if (const QWidget *focus = QApplication::focusWidget();
            focus && !focus->testAttribute(Qt::WA_InputMethodEnabled))
            m_view.setFocus();
        return false;
    case QEvent::Leave: m_view.setHover({}); return false;
    default: return false;
    }
}

void CanvasInput::track(const QSinglePointEvent &event)
{
    m_pointer.position = m_view.toImage(event.position());
    m_pointer.modifiers = event.modifiers();
}

void CanvasInput::press(const QSinglePointEvent &event)
{
    if (event.button() == m_button)
        release();
    // The other button, in a drag, cancels it.
    if (m_button != Qt::NoButton)
        return m_toolbox.cancel();

    m_view.setFocus();
    track(event);
    if (event.button() == Qt::MiddleButton || m_spaceIsDown) {
        m_panFrom = (event.position() * m_view.devicePixelRatio()).toPoint();
    } else if (event.button() == Qt::LeftButton || event.button() == Qt::RightButton) {
        m_pointer.secondary = event.button() == Qt::RightButton;
        m_toolbox.press(m_pointer);
    } else {
        return;
    }
    m_button = event.button();
    showCursor();
}

void CanvasInput::move(const QSinglePointEvent &event)
{
    // A move with the button up means that its release went to another window.
    if (m_button != Qt::NoButton && !event.buttons().testFlag(m_button))
        release();

    if (m_panFrom) {
        const QPoint to = (event.position() * m_view.devicePixelRatio()).toPoint();
        m_view.panBy(to - *std::exchange(m_panFrom, to));
        return;
    }
    track(event);
    m_toolbox.move(m_pointer);
    m_view.setHover(m_pointer.pixel());
}

void CanvasInput::release()
{
    m_button = Qt::NoButton;
    if (!std::exchange(m_panFrom, std::nullopt))
        m_toolbox.release(m_pointer);
    showCursor();
}

void CanvasInput::wheel(const QWheelEvent &event)
{
    const QPoint turn = event.angleDelta();
    if (event.modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y()))
        return m_view.panBy({(turn.x() + turn.y()) / 2, 0});

    // A touchpad turns in fractions of a notch.
    m_wheelRemainder += turn.y();
    const int notches = m_wheelRemainder / QWheelEvent::DefaultDeltasPerStep;
    m_wheelRemainder %= QWheelEvent::DefaultDeltasPerStep;
    if (notches != 0)
        m_view.zoomAt(m_view.transform().zoom.stepped(notches), event.position());
}

bool CanvasInput::key(const QKeyEvent &event)
{
    const bool down = event.type() == QEvent::KeyPress;
    if (event.key() == Qt::Key_Escape && down) {
        m_toolbox.cancel();
        return true;
    }
    if (event.key() != Qt::Key_Space)
        return false;
    if (!event.isAutoRepeat())
        m_spaceIsDown = down;
    showCursor();
    return true;
}

void CanvasInput::showCursor()
{
    m_view.viewport()->setCursor(m_panFrom       ? Qt::ClosedHandCursor
                                 : m_spaceIsDown ? Qt::OpenHandCursor
                                                 : Qt::CrossCursor);
}

} // namespace octant
