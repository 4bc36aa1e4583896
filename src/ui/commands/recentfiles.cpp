#include "ui/commands/recentfiles.h"

#include "support/tr.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"

#include <QDir>
#include <QMenu>
#include <QSettings>

namespace octant {
namespace {

constexpr const char *RecentKey = "recentFiles";
constexpr int MostRecentFiles = 12;

} // namespace

QStringList recentFiles()
{
    return QSettings().value(RecentKey).toStringList();
}

void addRecentFile(const QString &path)
{
    QStringList paths = QStringList{path} + recentFiles();
    paths.removeDuplicates();
    QSettings().setValue(RecentKey, paths.mid(0, MostRecentFiles));
}

QMenu *createRecentFilesMenu(QWidget *parent, const std::function<void(const QString &)> &open)
{
    auto *menu = new QMenu(parent);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, open] {
        menu->clear();
        for (const QString &path : recentFiles())
            menu->addAction(withLiteralAmpersands(QDir::toNativeSeparators(path)), menu,
                            [open, path] { open(path); });
        if (menu->isEmpty())
            setObstacle(menu->addAction(Tr::tr("No recent files")),
                        Tr::tr("Files are listed here once you open or save them."));
    });
    return menu;
}

} // namespace octant
