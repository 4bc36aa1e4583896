#pragma once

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

    void fill(QMenuBar &bar) const;

    /// Runs \a handler when the action is triggered. It may take the checked state.
    template<typename Handler>
    void on(const QString &id, Handler handler) const
    {
        connect((*this)[id], &QAction::triggered, this, handler);
    }

private:
    QList<QAction *> m_actions;
};

} // namespace octant
