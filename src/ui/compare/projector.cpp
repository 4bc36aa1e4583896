#include "ui/compare/projector.h"

#include "support/tr.h"

#include <QAction>
#include <QDockWidget>
#include <QLabel>
#include <QScreen>
#include <QShortcut>
#include <QVBoxLayout>

namespace octant {

Projector::Projector(QDockWidget &dock, QAction &leave)
    : QWidget(dock.parentWidget(), Qt::Window), m_dock(dock), m_leave(leave),
      m_contents(dock.widget())
{
    auto *standIn = new QLabel(Tr::tr("The panel is in a window of its own."));
    standIn->setAlignment(Qt::AlignCenter);
    standIn->setWordWrap(true);
    dock.setWidget(standIn);

    setWindowTitle(dock.windowTitle());
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_contents);
    m_contents->show();
    new QShortcut(QKeySequence::Cancel, this, &leave, &QAction::trigger);
    resize(screen()->availableSize() * 0.9);
}

void Projector::giveBack()
{
    layout()->removeWidget(m_contents);
    // A size that was cached while the contents were large would push the main window wider.
    for (QWidget *part : m_contents->findChildren<QWidget *>())
        part->updateGeometry();
    for (QLayout *part : m_contents->findChildren<QLayout *>())
        part->invalidate();

    m_dock.widget()->deleteLater();
    m_dock.setWidget(m_contents);
    m_contents->show();
    hide();
    parentWidget()->activateWindow();
    deleteLater();
}

void Projector::closeEvent(QCloseEvent *)
{
    if (m_leave.isChecked())
        m_leave.trigger();
}

} // namespace octant
