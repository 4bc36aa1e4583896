#include "ui/timeline/tableinput.h"

#include <QMouseEvent>
#include <QRubberBand>
#include <QTableView>

namespace octant {

TableInput::TableInput(Workspace &workspace, QTableView &view, const TimelineModel &model)
    : QObject(&view), m_workspace(workspace), m_view(view), m_model(model),
      m_dropMark(new QRubberBand(QRubberBand::Rectangle, view.viewport()))
{
    m_dropMark->hide();
    view.viewport()->setMouseTracking(true);
    view.viewport()->installEventFilter(this);
}

bool TableInput::eventFilter(QObject *, QEvent *event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        m_dropMark->hide();
        press(*static_cast<QMouseEvent *>(event));
        return true;
    case QEvent::MouseMove: move(*static_cast<QMouseEvent *>(event)); return true;
    case QEvent::MouseButtonRelease:
        m_dropMark->hide();
        release(*static_cast<QMouseEvent *>(event));
        return true;
    default: return false;
    }
}

void TableInput::showDropMark(const QRect &box)
{
    m_dropMark->setGeometry(box);
    m_dropMark->show();
}

} // namespace octant
