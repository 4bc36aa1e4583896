#pragma once

class QToolBar;

namespace octant {

class Actions;
class Workspace;

/// Fills \a bar with the toolbox's settings, of which it then shows those of the current tool.
void addToolOptions(QToolBar &bar, Workspace &workspace, const Actions &actions);

} // namespace octant
