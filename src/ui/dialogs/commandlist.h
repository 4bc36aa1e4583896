#pragma once

#include "ui/base/actions.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;

namespace octant {

/// Every command with its keys, under a field that narrows them down.
class CommandList : public QWidget
{
    Q_OBJECT

public:
    explicit CommandList(QWidget *parent = nullptr);

    /// Lists \a actions with the keys that they have under \a custom. The current row stays.
    void showCommands(const Actions &actions, const Shortcuts &custom);

    /// Greys the commands that cannot be used now. They can still be chosen, to learn why.
    void dimDisabled(const Actions &actions);

    /// Empty if nothing matches.
    QString currentId() const;

signals:
    void currentChanged();
    void activated();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void filter();

    QLineEdit *m_search;
    QTreeWidget *m_list;
};

/// An action's name after that of its menu: "Layer: Merge Down".
QString fullNameOf(const QAction &action);

/// Lets the user find a command, and runs it.
void runChosenCommand(QWidget *parent, const Actions &actions);

} // namespace octant
