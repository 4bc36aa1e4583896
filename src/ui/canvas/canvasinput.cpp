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
    view.viewport()->setTabletTracking(true);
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
    if (event->type() == QEvent::ShortcutOverride) {
        // Enter plays the animation, unless it has a gesture to end or a click to make.
        const int pressed = static_cast<QKeyEvent *>(event)->key();
        event->setAccepted((pressed == Qt::Key_Return || pressed == Qt::Key_Enter)
                           && (m_keyboardCursor || m_toolbox.canConfirm()));
    }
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
    case QEvent::MouseButtonDblClick:
    case QEvent::TabletPress: press(static_cast<QSinglePointEvent &>(event)); break;
    case QEvent::MouseMove:
    case QEvent::TabletMove: move(static_cast<QSinglePointEvent &>(event)); break;
    case QEvent::MouseButtonRelease:
    case QEvent::TabletRelease:
        if (static_cast<QSinglePointEvent &>(event).button() == m_button)
            release();
        break;
    case QEvent::Wheel: wheel(static_cast<QWheelEvent &>(event)); break;
    case QEvent::Enter:
        // Space and Esc should reach the canvas, but not at the cost of a half-typed number.
        if (const QWidget *focus = QApplication::focusWidget();
            focus && !focus->testAttribute(Qt::WA_InputMethodEnabled))
            m_view.setFocus();
        return false;
    case QEvent::Leave:
        m_toolbox.leave();
        emit m_view.hovered({});
        return false;
    default: return false;
    }
    // A pen event that is not accepted comes again as a mouse event.
    event.accept();
    return true;
}

void CanvasInput::track(const QSinglePointEvent &event)
{
    // Far enough for any drag, and near enough that no shape can take long.
    constexpr double Reach = 30'000;
    const QPointF position = m_view.toImage(event.position());
    const bool isPen = event.type() == QEvent::TabletPress || event.type() == QEvent::TabletMove;
    m_pointer.position = {std::clamp(position.x(), -Reach, Reach),
                          std::clamp(position.y(), -Reach, Reach)};
    m_pointer.modifiers = event.modifiers();
    m_pointer.carrying = m_spaceIsDown;
    m_pointer.pressure = isPen ? event.points().constFirst().pressure() : 1;
    m_pointer.eraserEnd = event.pointerType() == QPointingDevice::PointerType::Eraser;
}

void CanvasInput::hover()
{
    m_toolbox.move(m_pointer);
    emit m_view.hovered(m_pointer.pixel());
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
    hover();
}

void CanvasInput::release()
{
    m_button = Qt::NoButton;
    if (!std::exchange(m_panFrom, std::nullopt))
        m_toolbox.release();
    m_pointer.secondary = false;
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
    switch (event.key()) {
    case Qt::Key_Left: return down && arrow({-1, 0}, event.modifiers());
    case Qt::Key_Right: return down && arrow({1, 0}, event.modifiers());
    case Qt::Key_Up: return down && arrow({0, -1}, event.modifiers());
    case Qt::Key_Down: return down && arrow({0, 1}, event.modifiers());
    case Qt::Key_Escape:
        if (down)
            m_toolbox.cancel();
        m_keyboardIsDown = false;
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter: return down && keyboardButton(event);
    case Qt::Key_Space:
        if (m_keyboardCursor)
            return !down || event.isAutoRepeat() || keyboardButton(event);
        if (!event.isAutoRepeat())
            m_spaceIsDown = down;
        showCursor();
        return true;
    case Qt::Key_Shift:
    case Qt::Key_Control:
        // A preview follows these keys at once, without waiting for the pointer to move.
        m_pointer.modifiers.setFlag(
            event.key() == Qt::Key_Shift ? Qt::ShiftModifier : Qt::ControlModifier, down);
        if (m_toolbox.hasPointer())
            m_toolbox.move(m_pointer);
        return false;
    default: return false;
    }
}

bool CanvasInput::arrow(Point direction, Qt::KeyboardModifiers modifiers)
{
    if (!m_keyboardCursor) {
        // With Ctrl the arrows are left to scroll.
        const bool used = !modifiers.testFlag(Qt::ControlModifier);
        if (used && !m_toolbox.nudge(direction, modifiers.testFlag(Qt::ShiftModifier)))
            emit m_view.arrowPressed(direction);
        return used;
    }

    const int stride = modifiers.testFlag(Qt::AltModifier) ? 8 : 1;
    const Rect canvas = m_view.spriteBounds();
    const Point pixel = m_pointer.pixel() + Point{direction.x * stride, direction.y * stride};
    m_pointer = {
        {std::clamp(pixel.x, 0, canvas.right) + 0.5, std::clamp(pixel.y, 0, canvas.bottom) + 0.5},
        modifiers & ~Qt::AltModifier};
    if (!m_view.visiblePixels().grown(-1).contains(m_pointer.pixel())
        && m_view.visiblePixels() != canvas)
        m_view.panBy(
            ((QRectF(m_view.viewport()->rect()).center() - m_view.fromImage(m_pointer.position))
             * m_view.devicePixelRatio())
                .toPoint());
    hover();
    return true;
}

bool CanvasInput::keyboardButton(const QKeyEvent &event)
{
    if (!m_keyboardCursor) {
        if (m_toolbox.canConfirm())
            m_toolbox.confirm();
        return true;
    }
    m_pointer.modifiers = event.modifiers();
    if (!m_keyboardIsDown)
        m_toolbox.press(m_pointer);
    m_keyboardIsDown = !m_keyboardIsDown && event.key() == Qt::Key_Space;
    if (!m_keyboardIsDown)
        m_toolbox.release();
    return true;
}

void CanvasInput::setKeyboardCursor(bool on)
{
    m_keyboardCursor = on;
    if (std::exchange(m_keyboardIsDown, false))
        m_toolbox.release();
    m_view.setFocus();
    if (on)
        arrow({}, {});
}

void CanvasInput::showCursor()
{
    m_view.viewport()->setCursor(m_panFrom       ? Qt::ClosedHandCursor
                                 : m_spaceIsDown ? Qt::OpenHandCursor
                                                 : Qt::CrossCursor);
}

} // namespace octant
