#pragma once

class QWidget;

namespace octant {

class Workspace;

/// The current document's undo steps. Choosing one goes to the state after it.
QWidget *createHistoryList(Workspace &workspace);

} // namespace octant
