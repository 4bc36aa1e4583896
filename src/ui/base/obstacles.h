#pragma once

#include <QString>

#include <functional>
#include <initializer_list>

class QAction;
class QObject;
class QTabWidget;
class QWidget;

// The one way to disable a control. Its obstacle is a plain sentence that says why it cannot be
// used, and goes into its tooltip, its status tip and its accessible description.

namespace octant {

/// Disables a control for \a reason. An empty reason enables it, with its usual tips.
void setObstacle(QAction *action, const QString &reason);
void setObstacle(QWidget *widget, const QString &reason);

/// The same for \a page of \a tabs, and its tab.
void setObstacle(QTabWidget &tabs, QWidget *page, const QString &reason);

/// Empty if \a control was not disabled by setObstacle().
QString obstacleOf(const QObject &control);

struct Need
{
    bool isMet = true;
    QString otherwise;
};

/// Enables \a control if all \a needs are met. Otherwise the first that is not gives the reason.
template<typename Control>
void enableIf(Control *control, std::initializer_list<Need> needs)
{
    for (const Need &need : needs) {
        if (!need.isMet)
            return setObstacle(control, need.otherwise);
    }
    setObstacle(control, QString());
}

template<typename Control>
void enableIf(Control *control, bool isMet, const QString &otherwise)
{
    setObstacle(control, isMet ? QString() : otherwise);
}

/// setToolTip() for a control that may have an obstacle, which stays in the tooltip.
void setUsualToolTip(QAction *action, const QString &tip);
void setUsualToolTip(QWidget *widget, const QString &tip);

/// The status tip that \a action has while it is enabled.
QString usualStatusTip(const QAction &action);

/// Calls \a say with the obstacle when the key of a disabled action of \a window is pressed, and
/// gives disabled menu items their obstacle as a tooltip.
void explainObstacles(QWidget &window, const std::function<void(const QString &)> &say);

} // namespace octant
