#include "ui/keyrouting.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

#include <array>
#include <span>

namespace octant {
namespace {

constexpr std::array ReturnKeys{Qt::Key_Return, Qt::Key_Enter};
constexpr std::array ErasingKeys{Qt::Key_Delete, Qt::Key_Backspace};

bool isKey(const QEvent &event, QEvent::Type type, std::span<const Qt::Key> keys)
{
    return event.type() == type
           && std::ranges::count(keys, static_cast<const QKeyEvent &>(event).key()) > 0;
}

// Fields leave Enter unaccepted, so both of its events travel up to the window.
class ReturnKeyFilter : public QObject
{
public:
    explicit ReturnKeyFilter(QWidget &canvas) : QObject(&canvas), m_canvas(canvas) {}

    bool eventFilter(QObject *, QEvent *event) override
    {
        if (!isKey(*event, QEvent::ShortcutOverride, ReturnKeys)
            && !isKey(*event, QEvent::KeyPress, ReturnKeys))
            return false;
        QWidget *focus = QApplication::focusWidget();
        if (!qobject_cast<QLineEdit *>(focus) && !qobject_cast<QAbstractSpinBox *>(focus))
            return false;
        if (event->type() == QEvent::KeyPress)
            m_canvas.setFocus();
        event->accept();
        return true;
    }

private:
    QWidget &m_canvas;
};

// An open list acts on Enter's override event without accepting it, so the shortcut would follow.
class DropDownFilter : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject *, QEvent *event) override
    {
        if (!isKey(*event, QEvent::ShortcutOverride, ReturnKeys))
            return false;
        if (const QWidget *popup = QApplication::activePopupWidget();
            popup && qobject_cast<QComboBox *>(popup->parent()))
            event->accept();
        return false;
    }
};

class ErasingKeyFilter : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject *, QEvent *event) override
    {
        if (!isKey(*event, QEvent::ShortcutOverride, ErasingKeys))
            return false;
        event->accept();
        return true;
    }
};

} // namespace

void routeReturnKey(QWidget &window, QWidget &canvas)
{
    window.installEventFilter(new ReturnKeyFilter(canvas));
    // The lists are made only when they are first opened.
    QApplication::instance()->installEventFilter(new DropDownFilter(&window));
}

void withholdErasingKeys(QWidget &panel)
{
    panel.installEventFilter(new ErasingKeyFilter(&panel));
}

} // namespace octant
