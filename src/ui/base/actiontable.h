#pragma once

#include <QHash>
#include <QStringList>

namespace octant {

struct ActionSpec
{
    enum Flag { Plain = 0, Checkable = 1, AfterSeparator = 2 };

    QString id;
    QString text;
    const char *keys = ""; ///< portable names, several separated by "; "
    int flags = Plain;
    QString icon = {};
    QString hint = {}; ///< for the tooltip: what it does, and its modifier keys
};

struct MenuSpec
{
    QString id;
    QString title;
    QStringList alsoHolds = {}; ///< other families of actions
};

/// Actions that stand behind one item of their menu, where the first of them would be.
struct SubmenuSpec
{
    QString title;
    QStringList ids; ///< or their beginnings
};

/// In the order in which the menus show them.
QList<ActionSpec> actionTable();
QList<MenuSpec> menuTable();
QList<SubmenuSpec> submenuTable();

/// By id, what other editors call a command. The command search knows these names too.
QHash<QString, QString> otherNameTable();

} // namespace octant
