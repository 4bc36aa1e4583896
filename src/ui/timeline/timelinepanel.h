#pragma once

class QWidget;

namespace octant {

class Actions;
class Workspace;

/// The layers down the side and the frames across, with the controls of the current ones.
QWidget *createTimeline(Workspace &workspace, const Actions &actions);

} // namespace octant
