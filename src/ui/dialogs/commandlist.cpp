#include "ui/dialogs/commandlist.h"

#include "support/tr.h"
#include "ui/base/actiontable.h"
#include "ui/base/obstacles.h"
#include "ui_commandsdialog.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QTreeWidget>

namespace octant {

namespace {

constexpr int NameRole = Qt::UserRole + 1;
constexpr int OtherNameRole = Qt::UserRole + 2;

// Lower is better: the name itself, a name that begins so, a name that has it, and any other.
int rankOfMatch(const QString &name, const QString &typed)
{
    if (name.compare(typed, Qt::CaseInsensitive) == 0)
        return 0;
    if (name.startsWith(typed, Qt::CaseInsensitive))
        return 1;
    return name.contains(typed, Qt::CaseInsensitive) ? 2 : 3;
}

} // namespace

QString fullNameOf(const QAction &action)
{
    for (QObject *holder : action.associatedObjects()) {
        // The menu of the bar, also for an action in one of its submenus.
        for (; qobject_cast<QMenu *>(holder); holder = holder->parent()) {
            if (qobject_cast<QMenuBar *>(holder->parent()))
                return static_cast<QMenu *>(holder)->menuAction()->iconText() + ": "
                       + action.iconText();
        }
    }
    return action.iconText();
}

CommandList::CommandList(QWidget *parent)
    : QWidget(parent), m_search(new QLineEdit), m_list(new QTreeWidget)
{
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_search);
    column->addWidget(m_list);
    setFocusProxy(m_search);

    m_search->setObjectName("search");
    m_search->setPlaceholderText(Tr::tr("Search by name or key"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_list->setAccessibleName(Tr::tr("Commands"));
    m_list->setRootIsDecorated(false);
    m_list->setHeaderLabels({Tr::tr("Command"), Tr::tr("Keys")});
    // Not sized to the contents, which would move the keys about with every letter typed.
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->resizeSection(1, fontMetrics().averageCharWidth() * 28);

    connect(m_search, &QLineEdit::textChanged, this, &CommandList::filter);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &CommandList::currentChanged);
    connect(m_list, &QTreeWidget::itemDoubleClicked, this, &CommandList::activated);
}

void CommandList::showCommands(const Actions &actions, const Shortcuts &custom)
{
    const QHash<QString, QString> otherNames = otherNameTable();
    int row = 0;
    for (const QAction *action : actions.all()) {
        if (action->isSeparator() || action->menu())
            continue;
        QTreeWidgetItem *item = row < m_list->topLevelItemCount() ? m_list->topLevelItem(row)
                                                                  : new QTreeWidgetItem(m_list);
        item->setText(0, fullNameOf(*action));
        item->setText(1, QKeySequence::listToString(actions.keysOf(action->objectName(), custom),
                                                    QKeySequence::NativeText));
        item->setToolTip(0, action->statusTip());
        item->setData(0, Qt::UserRole, action->objectName());
        item->setData(0, NameRole, action->iconText());
        item->setData(0, OtherNameRole, otherNames.value(action->objectName()));
        ++row;
    }
    if (!m_list->currentItem())
        filter();
}

void CommandList::dimDisabled(const Actions &actions)
{
    for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
        QTreeWidgetItem *item = m_list->topLevelItem(row);
        if (actions[item->data(0, Qt::UserRole).toString()]->isEnabled())
            continue;
        for (int column = 0; column < m_list->columnCount(); ++column)
            item->setForeground(column, palette().brush(QPalette::Disabled, QPalette::Text));
    }
}

QString CommandList::currentId() const
{
    return m_list->currentItem() ? m_list->currentItem()->data(0, Qt::UserRole).toString()
                                 : QString();
}

void CommandList::filter()
{
    const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
    const auto rankOf = [&](const QTreeWidgetItem *item) {
        const QString typed = words.join(' ');
        const int rank = rankOfMatch(item->data(0, NameRole).toString(), typed);
        // Another name counts only in full, so that it does not come before a command's own.
        const QString other = item->data(0, OtherNameRole).toString();
        return !other.isEmpty() && rankOfMatch(other, typed) == 0 ? 0 : rank;
    };
    QTreeWidgetItem *best = nullptr;
    for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
        QTreeWidgetItem *item = m_list->topLevelItem(row);
        const QString text =
            item->text(0) + ' ' + item->text(1) + ' ' + item->data(0, OtherNameRole).toString();
        item->setHidden(!std::ranges::all_of(
            words, [&](const QString &word) { return text.contains(word, Qt::CaseInsensitive); }));
        if (!item->isHidden() && (!best || rankOf(item) < rankOf(best)))
            best = item;
    }
    m_list->setCurrentItem(best);
    m_list->headerItem()->setText(0, best ? Tr::tr("Command") : Tr::tr("No command matches"));
}

// Up and Down move through the list while the search field keeps the focus.
void CommandList::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down)
        return QWidget::keyPressEvent(event);
    if (QTreeWidgetItem *next = event->key() == Qt::Key_Up
                                    ? m_list->itemAbove(m_list->currentItem())
                                    : m_list->itemBelow(m_list->currentItem()))
        m_list->setCurrentItem(next);
}

void runChosenCommand(QWidget *parent, const Actions &actions)
{
    QDialog dialog(parent);
    Ui::CommandsDialog form;
    form.setupUi(&dialog);
    form.commands->showCommands(actions, Preferences::load().shortcuts);
    form.commands->dimDisabled(actions);
    form.commands->setFocus();
    const auto refresh = [&] {
        const QString id = form.commands->currentId();
        const QString obstacle =
            id.isEmpty() ? Tr::tr("No command matches") : obstacleOf(*actions[id]);
        setObstacle(form.buttons->button(QDialogButtonBox::Ok), obstacle);
        form.obstacle->setText(id.isEmpty() ? QString() : obstacle);
    };
    refresh();
    QObject::connect(form.commands, &CommandList::currentChanged, &dialog, refresh);
    QObject::connect(form.commands, &CommandList::activated,
                     form.buttons->button(QDialogButtonBox::Ok), &QPushButton::click);
    if (dialog.exec() == QDialog::Accepted)
        actions[form.commands->currentId()]->trigger();
    form.commands->disconnect();
}

} // namespace octant
