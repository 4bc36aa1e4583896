#pragma once

class QWidget;

namespace octant {

/// Enter in a field of \a window confirms what was typed instead of acting as a shortcut, and then
/// gives the keys back to \a canvas, so that the next letter picks a tool.
void routeReturnKey(QWidget &window, QWidget &canvas);

} // namespace octant
