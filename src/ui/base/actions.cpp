#include "ui/base/actions.h"

#include "ui/base/actiontable.h"
#include "ui/base/icons.h"
#include "ui/base/obstacles.h"

#include <QMenuBar>
#include <QRegularExpression>

namespace octant {
namespace {

void describeKeys(QAction &action)
{
    QString tip = action.iconText();
    if (!action.shortcut().isEmpty())
        tip += " (" + action.shortcut().toString(QKeySequence::NativeText) + ')';
    const QString hint = usualStatusTip(action);
    setUsualToolTip(&action, hint.isEmpty() ? tip : tip + '\n' + hint);
}

void addGrouped(QMenu &menu, const QList<QAction *> &actions, const QList<SubmenuSpec> &submenus)
{
    QHash<const SubmenuSpec *, QMenu *> made;
    for (QAction *action : actions) {
        const auto spec = std::ranges::find_if(submenus, [&](const SubmenuSpec &submenu) {
            return std::ranges::any_of(submenu.ids, [&](const QString &id) {
                return action->objectName().startsWith(id);
            });
        });
        // A separator before a submenu's first action goes before the submenu.
        if (spec == submenus.end() || (action->isSeparator() && !made.contains(&*spec))) {
            menu.addAction(action);
            continue;
        }
        QMenu *&submenu = made[&*spec];
        if (!submenu)
            submenu = menu.addMenu(spec->title);
        submenu->addAction(action);
    }
}

} // namespace

Actions::Actions(QWidget *window) : QObject(window)
{
    static const QRegularExpression menuMarks(R"(\(&.\)|&|…)");
    for (const ActionSpec &spec : actionTable()) {
        if ((spec.flags & ActionSpec::AfterSeparator) != 0) {
            m_actions.append(new QAction(this));
            m_actions.back()->setObjectName(spec.id + ".separator");
            m_actions.back()->setSeparator(true);
        }
        auto *action =
            new QAction(spec.icon.isEmpty() ? QIcon() : icon(spec.icon), spec.text, this);
        action->setObjectName(spec.id);
        action->setIconText(QString(spec.text).remove(menuMarks));
        m_defaultKeys[spec.id] = QKeySequence::listFromString(spec.keys);
        action->setCheckable((spec.flags & ActionSpec::Checkable) != 0);
        action->setStatusTip(spec.hint);

        window->addAction(action);
        m_actions.append(action);
    }
}

QAction *Actions::operator[](const QString &id) const
{
    const auto found = std::ranges::find(m_actions, id, &QAction::objectName);
    if (found == m_actions.end())
        qFatal("There is no action %s", qPrintable(id));
    return *found;
}

QList<QAction *> Actions::inFamilies(const QStringList &families) const
{
    QList<QAction *> actions = m_actions;
    actions.removeIf([&](const QAction *action) {
        const QString id = action->objectName();
        return !families.contains(QStringView(id).left(id.indexOf('.')));
    });
    return actions;
}

QList<QKeySequence> Actions::keysOf(const QString &id, const Shortcuts &custom) const
{
    if (custom.contains(id))
        return custom[id];
    QList<QKeySequence> keys = m_defaultKeys.value(id);
    for (const auto &[holder, taken] : custom.asKeyValueRange()) {
        if (!m_defaultKeys.contains(holder))
            continue;
        for (const QKeySequence &key : taken)
            keys.removeAll(key);
    }
    return keys;
}

void Actions::setShortcuts(const Shortcuts &custom) const
{
    for (QAction *action : m_actions) {
        action->setShortcuts(keysOf(action->objectName(), custom));
        describeKeys(*action);
    }
}

QList<QAction *> Actions::grouped(const QStringList &families, QWidget &owner) const
{
    auto *holder = new QMenu(&owner);
    addGrouped(*holder, inFamilies(families), submenuTable());
    return holder->actions();
}

void Actions::fill(QMenuBar &bar) const
{
    const QList<SubmenuSpec> submenus = submenuTable();
    for (const MenuSpec &spec : menuTable())
        addGrouped(*bar.addMenu(spec.title), inFamilies(QStringList{spec.id} + spec.alsoHolds),
                   submenus);
}

} // namespace octant
