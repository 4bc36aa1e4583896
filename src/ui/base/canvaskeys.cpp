#include "ui/base/canvaskeys.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QKeyEvent>
#include <QMenuBar>
#include <QPointer>
#include <QSlider>
#include <QTabBar>

#include <array>
#include <optional>
#include <string_view>

namespace octant {
namespace {

// What the key in the place of \a event's has on an American keyboard.
std::optional<QKeyCombination> americanKeys(const QKeyEvent &event)
{
    struct Row
    {
        quint32 firstCode;
        std::string_view plain;
        std::string_view shifted;
    };
    constexpr std::array Rows{Row{16, "QWERTYUIOP[]", "QWERTYUIOP{}"},
                              Row{30, "ASDFGHJKL;'`", "ASDFGHJKL:\"~"},
                              Row{44, "ZXCVBNM,./", "ZXCVBNM<>?"}};
    // X11 and Wayland count keys from 8.
    const quint32 code =
        event.nativeScanCode() - (QGuiApplication::platformName() == "windows" ? 0 : 8);
    Qt::KeyboardModifiers modifiers = event.modifiers() & ~Qt::GroupSwitchModifier;
    for (const Row &row : Rows) {
        if (code < row.firstCode || code - row.firstCode >= row.plain.size())
            continue;
        const char plain = row.plain[code - row.firstCode];
        const char shifted = row.shifted[code - row.firstCode];
        if (plain == shifted || !modifiers.testFlag(Qt::ShiftModifier))
            return QKeyCombination(modifiers, Qt::Key(plain));
        modifiers.setFlag(Qt::ShiftModifier, false);
        return QKeyCombination(modifiers, Qt::Key(shifted));
    }
    return {};
}

bool isOfAnotherScript(const QKeyEvent &event)
{
    return event.key() > 0 && event.key() < Qt::Key_Escape
           && QChar::script(char32_t(event.key())) > QChar::Script_Latin;
}

bool isNoPartOfANumber(const QKeyEvent &event)
{
    if (event.text().isEmpty() || event.modifiers().testFlag(Qt::ControlModifier))
        return false;
    const QChar typed = event.text().front();
    return typed.isLetter() || QStringLiteral("[]<>").contains(typed);
}

bool takesFocusOnClick(const QWidget *widget)
{
    for (; widget; widget = widget->parentWidget()) {
        const QWidget *taker = widget->focusProxy() ? widget->focusProxy() : widget;
        if ((taker->focusPolicy() & Qt::ClickFocus) != 0 || qobject_cast<const QMenuBar *>(widget))
            return true;
    }
    return false;
}

class CanvasKeys : public QObject
{
public:
    CanvasKeys(QWidget &window, QWidget &canvas)
        : QObject(&canvas), m_window(window), m_canvas(canvas)
    {}

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        switch (event->type()) {
        case QEvent::ShortcutOverride:
            return isOurs(watched) && leaveNumber(*watched, *static_cast<QKeyEvent *>(event));
        case QEvent::KeyPress:
            return isOurs(watched)
                   && press(*static_cast<QWidget *>(watched), *static_cast<QKeyEvent *>(event));
        case QEvent::MouseButtonPress:
            if (isOurs(watched) && !takesFocusOnClick(static_cast<QWidget *>(watched)))
                m_canvas.setFocus();
            if (const auto *list = qobject_cast<QComboBox *>(watched); list && !list->isEditable())
                m_clickedList = watched;
            return false;
        case QEvent::MouseButtonRelease:
            if (qobject_cast<QAbstractButton *>(watched) || qobject_cast<QSlider *>(watched)
                || qobject_cast<QTabBar *>(watched))
                takeFocusSoonFrom(watched);
            return false;
        case QEvent::FocusIn:
            if (watched == m_clickedList
                && static_cast<QFocusEvent *>(event)->reason() == Qt::PopupFocusReason)
                takeFocusSoonFrom(std::exchange(m_clickedList, nullptr));
            return false;
        default: return false;
        }
    }

private:
    // In the window or one of its floating docks, but not in a dialog or a menu.
    bool isOurs(const QObject *object) const
    {
        if (!object->isWidgetType())
            return false;
        const QWidget *top = static_cast<const QWidget *>(object)->window();
        return top == &m_window
               || (qobject_cast<const QDockWidget *>(top) && top->parent() == &m_window);
    }

    // Once the click is over, and unless it sent the focus somewhere itself.
    void takeFocusSoonFrom(QObject *control)
    {
        if (!isOurs(control))
            return;
        const auto take = [this, clicked = QPointer(control)] {
            if (clicked && QApplication::focusWidget() == clicked.data())
                m_canvas.setFocus();
        };
        QMetaObject::invokeMethod(this, take, Qt::QueuedConnection);
    }

    bool leaveNumber(const QObject &focus, QKeyEvent &event)
    {
        if (!qobject_cast<const QAbstractSpinBox *>(&focus) || !isNoPartOfANumber(event))
            return false;
        m_canvas.setFocus();
        event.ignore();
        return true;
    }

    bool press(QWidget &receiver, const QKeyEvent &event)
    {
        // Only an Esc that nothing has used comes as far as a window.
        if (event.key() == Qt::Key_Escape && receiver.isWindow()) {
            if (auto *number = qobject_cast<QAbstractSpinBox *>(QApplication::focusWidget())) {
                const QSignalBlocker blocker(number);
                number->setProperty("value", number->property("value"));
            }
            m_canvas.activateWindow();
            m_canvas.setFocus();
            return true;
        }
        return isOfAnotherScript(event) && pressAsAmerican(receiver, event);
    }

    bool pressAsAmerican(QWidget &receiver, const QKeyEvent &event)
    {
        const std::optional<QKeyCombination> keys = americanKeys(event);
        if (!keys)
            return false;
        if (receiver.testAttribute(Qt::WA_InputMethodEnabled)) {
            if (!event.modifiers().testFlag(Qt::ControlModifier))
                return false;
            // A field has its own Copy, Paste and Undo.
            QKeyEvent claim(QEvent::ShortcutOverride, keys->key(), keys->keyboardModifiers());
            claim.ignore();
            QCoreApplication::sendEvent(&receiver, &claim);
            QKeyEvent typed(QEvent::KeyPress, keys->key(), keys->keyboardModifiers());
            if (claim.isAccepted())
                return QCoreApplication::sendEvent(&receiver, &typed);
        }
        for (QAction *action : m_window.actions()) {
            if (!action->shortcuts().contains(QKeySequence(*keys)))
                continue;
            if (action->isEnabled())
                action->trigger();
            else
                action->showStatusText(&m_window);
            return true;
        }
        return false;
    }

    QWidget &m_window;
    QWidget &m_canvas;
    QPointer<QObject> m_clickedList;
};

} // namespace

void keepKeysOnCanvas(QWidget &window, QWidget &canvas)
{
    QApplication::instance()->installEventFilter(new CanvasKeys(window, canvas));
}

} // namespace octant
