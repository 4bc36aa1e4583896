#include "ui/base/obstacles.h"

#include "support/tr.h"
#include "ui/base/messages.h"

#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QMenu>
#include <QTabWidget>
#include <QTextDocument>
#include <QToolTip>

namespace octant {
namespace {

constexpr const char *ObstacleProperty = "obstacle";
// These hold a control's own texts while it has an obstacle.
constexpr const char *UsualToolTip = "usualToolTip";
constexpr const char *UsualStatusTip = "usualStatusTip";
constexpr const char *UsualDescription = "usualDescription";

QString tipWithObstacle(const QString &usual, const QString &reason)
{
    if (reason.isEmpty())
        return usual;
    const QString tip = usual.isEmpty() ? reason : usual + '\n' + reason;
    return Qt::mightBeRichText(tip) ? asPlainTip(tip) : tip;
}

template<typename Control>
void showUsualToolTip(Control &control, const QString &tip)
{
    control.setProperty(UsualToolTip, tip);
    control.setToolTip(tipWithObstacle(tip, obstacleOf(control)));
}

template<typename Control>
void replaceObstacle(Control &control, const QString &reason)
{
    if (obstacleOf(control).isEmpty()) {
        control.setProperty(UsualToolTip, control.toolTip());
        control.setProperty(UsualStatusTip, control.statusTip());
    }
    control.setProperty(ObstacleProperty, reason);
    control.setToolTip(tipWithObstacle(control.property(UsualToolTip).toString(), reason));
    control.setStatusTip(reason.isEmpty() ? control.property(UsualStatusTip).toString() : reason);
    control.setEnabled(reason.isEmpty());
}

bool isKeyOf(const QAction &action, const QKeyEvent &event)
{
    Qt::KeyboardModifiers modifiers = event.modifiers() & ~Qt::KeypadModifier;
    const auto matches = [&] {
        return action.shortcuts().contains(QKeyCombination(modifiers, Qt::Key(event.key())));
    };
    if (matches())
        return true;
    // Shift is no part of a key such as "{", which needs it to be typed at all.
    const bool isSymbol = event.key() < Qt::Key_Escape && !QChar::isLetter(char32_t(event.key()));
    modifiers.setFlag(Qt::ShiftModifier, false);
    return isSymbol && matches();
}

class ObstacleExplainer : public QObject
{
public:
    ObstacleExplainer(QWidget &window, std::function<void(const QString &)> say)
        : QObject(&window), m_window(window), m_say(std::move(say))
    {}

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::ToolTip) {
            auto *menu = qobject_cast<QMenu *>(watched);
            return menu && explainItem(*menu, *static_cast<QHelpEvent *>(event));
        }
        // The event comes as far as a window only if no field wants the key for itself.
        if (event->type() == QEvent::ShortcutOverride && isOurWindow(watched))
            explainKey(*static_cast<QKeyEvent *>(event));
        return false;
    }

private:
    bool isOurWindow(const QObject *object) const
    {
        const auto *dock = qobject_cast<const QDockWidget *>(object);
        return object == &m_window || (dock && dock->isFloating() && dock->parent() == &m_window);
    }

    static bool explainItem(QMenu &menu, const QHelpEvent &event)
    {
        QAction *item = menu.actionAt(event.pos());
        if (!item || obstacleOf(*item).isEmpty())
            return false;
        QToolTip::showText(event.globalPos(), asPlainTip(obstacleOf(*item)), &menu,
                           menu.actionGeometry(item));
        return true;
    }

    void explainKey(const QKeyEvent &event) const
    {
        for (const QAction *action : m_window.actions()) {
            if (!action->isEnabled() && isKeyOf(*action, event))
                return m_say(Tr::tr("%1: %2").arg(action->iconText(), obstacleOf(*action)));
        }
    }

    QWidget &m_window;
    std::function<void(const QString &)> m_say;
};

} // namespace

void setObstacle(QAction *action, const QString &reason)
{
    if (reason != obstacleOf(*action))
        replaceObstacle(*action, reason);
}

void setObstacle(QWidget *widget, const QString &reason)
{
    const QString before = obstacleOf(*widget);
    if (reason == before)
        return;
    if (before.isEmpty())
        widget->setProperty(UsualDescription, widget->accessibleDescription());
    widget->setAccessibleDescription(
        reason.isEmpty() ? widget->property(UsualDescription).toString() : reason);
    replaceObstacle(*widget, reason);
}

void setObstacle(QTabWidget &tabs, QWidget *page, const QString &reason)
{
    if (reason == obstacleOf(*page))
        return;
    setObstacle(page, reason);
    const int index = tabs.indexOf(page);
    tabs.setTabToolTip(index, tipWithObstacle({}, reason));
    tabs.setTabEnabled(index, reason.isEmpty());
}

QString obstacleOf(const QObject &control)
{
    return control.property(ObstacleProperty).toString();
}

void setUsualToolTip(QAction *action, const QString &tip)
{
    showUsualToolTip(*action, tip);
}

void setUsualToolTip(QWidget *widget, const QString &tip)
{
    showUsualToolTip(*widget, tip);
}

QString usualStatusTip(const QAction &action)
{
    return obstacleOf(action).isEmpty() ? action.statusTip()
                                        : action.property(UsualStatusTip).toString();
}

void explainObstacles(QWidget &window, const std::function<void(const QString &)> &say)
{
    QApplication::instance()->installEventFilter(new ObstacleExplainer(window, say));
}

} // namespace octant
