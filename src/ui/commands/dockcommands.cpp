#include "ui/commands/commands.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>

namespace octant {

void addDockCommands(const Actions &actions, QMainWindow &window)
{
    for (QDockWidget *dock : window.findChildren<QDockWidget *>()) {
        QAction *action = actions["view." + dock->objectName()];
        QObject::connect(action, &QAction::triggered, dock->toggleViewAction(), &QAction::trigger);
        QObject::connect(dock->toggleViewAction(), &QAction::toggled, action, &QAction::setChecked);
    }

    actions.on("view.resetLayout", [&actions, &window, initial = window.saveState()] {
        if (actions["learn.projector"]->isChecked())
            actions["learn.projector"]->trigger();
        window.restoreState(initial);
    });

    const QSettings settings;
    // On a small screen the title bar would push the status bar off the bottom.
    if (!window.restoreGeometry(settings.value("window/geometry").toByteArray())
        && window.screen()->availableSize().height() < window.height() + 40) {
        window.resize(window.size().boundedTo(window.screen()->availableSize()));
        window.setWindowState(Qt::WindowMaximized);
    }
    window.restoreState(settings.value("window/layout").toByteArray());
}

void saveLayout(const QMainWindow &window)
{
    QSettings settings;
    settings.setValue("window/geometry", window.saveGeometry());
    settings.setValue("window/layout", window.saveState());
}

} // namespace octant
