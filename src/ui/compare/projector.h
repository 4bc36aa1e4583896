#pragma once

#include <QWidget>

class QDockWidget;

namespace octant {

/// A window that borrows a dock's contents. The dock keeps its place and its size, and of the
/// editor's shortcuts only those of the actions added here work in it.
class Projector : public QWidget
{
    Q_OBJECT

public:
    /// Esc, or closing the window, triggers \a leave.
    Projector(QDockWidget &dock, QAction &leave);

    /// Returns the contents to the dock, and deletes the window.
    void giveBack();

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    QDockWidget &m_dock;
    QAction &m_leave;
    QWidget *m_contents;
};

} // namespace octant
