#include "ui/base/keyrouting.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

#include <array>
#include <functional>

namespace octant {
namespace {

using Keys = std::array<Qt::Key, 2>;
constexpr Keys ReturnKeys{Qt::Key_Return, Qt::Key_Enter};
constexpr Keys ErasingKeys{Qt::Key_Delete, Qt::Key_Backspace};

// Hands the override and press events of some keys to a function, which says whether they stop.
class KeyFilter : public QObject
{
public:
    using Handler = std::function<bool(QEvent &)>;

    KeyFilter(QObject &owner, Keys keys, Handler handler)
        : QObject(&owner), m_keys(keys), m_handler(std::move(handler))
    {}

    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            return false;
        return std::ranges::count(m_keys, static_cast<QKeyEvent *>(event)->key()) > 0
               && m_handler(*event);
    }

private:
    Keys m_keys;
    Handler m_handler;
};

// Fields leave Enter unaccepted, so both of its events travel up to the window.
bool confirmField(QEvent &event, QWidget &canvas)
{
    QWidget *focus = QApplication::focusWidget();
    if (!qobject_cast<QLineEdit *>(focus) && !qobject_cast<QAbstractSpinBox *>(focus))
        return false;
    if (event.type() == QEvent::KeyPress)
        canvas.setFocus();
    event.accept();
    return true;
}

// An open list acts on Enter's override event without accepting it, so the shortcut would follow.
bool confirmDropDown(QEvent &event)
{
    const QWidget *popup = QApplication::activePopupWidget();
    if (event.type() == QEvent::ShortcutOverride && popup
        && qobject_cast<QComboBox *>(popup->parent()))
        event.accept();
    return false;
}

bool overrideShortcut(QEvent &event)
{
    if (event.type() != QEvent::ShortcutOverride)
        return false;
    event.accept();
    return true;
}

} // namespace

void routeReturnKey(QWidget &window, QWidget &canvas)
{
    window.installEventFilter(new KeyFilter(
        canvas, ReturnKeys, [&canvas](QEvent &event) { return confirmField(event, canvas); }));
    // The lists are made only when they are first opened.
    QApplication::instance()->installEventFilter(
        new KeyFilter(window, ReturnKeys, confirmDropDown));
}

void leaveKeysOnClick(QWidget &panel)
{
    for (QWidget *part : panel.findChildren<QWidget *>()) {
        const bool takesTyping =
            qobject_cast<QLineEdit *>(part) || qobject_cast<QAbstractSpinBox *>(part);
        // A policy given to a view's viewport would pass to the view, and take it out of Tab's way.
        if (!takesTyping && !part->focusProxy())
            part->setFocusPolicy(Qt::FocusPolicy(part->focusPolicy() & Qt::TabFocus));
    }
}

void withholdErasingKeys(QWidget &panel)
{
    panel.installEventFilter(new KeyFilter(panel, ErasingKeys, overrideShortcut));
}

} // namespace octant
