#pragma once

#include <QStringList>

#include <functional>

class QMenu;
class QWidget;

namespace octant {

/// Newest first. They are shared with other running copies, and last between runs.
QStringList recentFiles();
void addRecentFile(const QString &path);

QMenu *createRecentFilesMenu(QWidget *parent, const std::function<void(const QString &)> &open);

} // namespace octant
