#pragma once

class QMainWindow;

namespace octant {

class Actions;
class CanvasView;
class Workspace;

/// Each gives a family of actions their behaviour, and keeps their states true.
void addDrawingCommands(Workspace &workspace, const Actions &actions);
void addViewCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas);
void addDockCommands(const Actions &actions, QMainWindow &window);

} // namespace octant
