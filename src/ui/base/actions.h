#pragma once

#include "ui/base/preferences.h"

#include <QAction>
#include <QList>

class QMenu;
class QMenuBar;

namespace octant {

/// Every command of the editor, declared once in actionTable(). Menus, toolbars and the list of
/// shortcuts are all made from it. An id is "family.name", and stays the same between versions.
class Actions : public QObject
{
public:
    /// The shortcuts work anywhere in \a window.
    explicit Actions(QWidget *window);

    /// The action with an id of the table.
    QAction *operator[](const QString &id) const;

    const QList<QAction *> &all() const { return m_actions; }

    /// The actions whose id begins with one of \a families and a dot, with their separators.
    QList<QAction *> inFamilies(const QStringList &families) const;

    /// The same in the submenus that the menu bar has for them, which belong to \a owner.
    QList<QAction *> grouped(const QStringList &families, QWidget &owner) const;

    void fill(QMenuBar &bar) const;

    /// Gives every action the keys that \a custom has for it, or else those of the table.
    void setShortcuts(const Shortcuts &custom) const;

    /// The keys that an action would have with \a custom. It loses any key of the table that
    /// \a custom gives to another action.
    QList<QKeySequence> keysOf(const QString &id, const Shortcuts &custom) const;

    /// Runs \a handler when the action is triggered. It may take the checked state.
    template<typename Handler>
    void on(const QString &id, Handler handler) const
    {
        connect((*this)[id], &QAction::triggered, this, std::move(handler));
    }

private:
    QList<QAction *> m_actions;
    Shortcuts m_defaultKeys;
};

} // namespace octant
