#include "ui/timeline/celinput.h"

#include "edits/celedits.h"
#include "support/tr.h"
#include "ui/base/workspace.h"
#include "ui/timeline/timelinemodel.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QTableView>

namespace octant {

void CelInput::press(const QMouseEvent &event)
{
    m_choosing = false;
    m_carriedFrom.reset();
    if (!view().indexAt(event.pos()).isValid())
        return;

    const QPoint cell = cellAt(event.pos());
    const bool isLeft = event.button() == Qt::LeftButton;
    if (isLeft && event.modifiers().testFlag(Qt::ShiftModifier)) {
        extendToLayer(workspace().document(), model().layerAt(cell.y()), cell.x());
    } else if (isLeft && isOnOutline(event.pos())) {
        m_carriedFrom = cell;
    } else if (isLeft || !chosenArea(cell.y()).contains(event.pos())) {
        workspace().document().setCurrent(model().layerAt(cell.y()), cell.x());
    }
    m_choosing = isLeft && !m_carriedFrom;
}

void CelInput::move(const QMouseEvent &event)
{
    const QPoint cell = cellAt(event.pos());
    if (!event.buttons().testFlag(Qt::LeftButton)) {
        view().viewport()->setCursor(isOnOutline(event.pos()) ? Qt::SizeAllCursor
                                                              : Qt::ArrowCursor);
    } else if (m_choosing) {
        extendToLayer(workspace().document(), model().layerAt(cell.y()), cell.x());
    } else if (m_carriedFrom) {
        const FrameRange range = workspace().state().frames();
        const int by = std::clamp(cell.x() - m_carriedFrom->x(), -range.first,
                                  model().columnCount() - 1 - range.last);
        view().scrollTo(model().index(cell.y(), cell.x()));
        showDropMark(chosenArea(m_carriedFrom->y())
                         .translated(by * view().columnWidth(0),
                                     (cell.y() - m_carriedFrom->y()) * view().rowHeight(0)));
    }
}

void CelInput::release(const QMouseEvent &event)
{
    m_choosing = false;
    const std::optional<QPoint> from = std::exchange(m_carriedFrom, std::nullopt);
    if (!from)
        return;
    const QPoint cell = cellAt(event.pos());
    if (cell == *from)
        return workspace().document().setCurrent(model().layerAt(cell.y()), cell.x());
    const bool copies = event.modifiers().testFlag(Qt::ControlModifier);
    workspace().edit(copies ? Tr::tr("Copy Cels") : Tr::tr("Move Cels"), [&](State &state) {
        // The layer by which they are held is the one that lands under the pointer.
        state.otherLayers = state.layers();
        state.layer = model().layerAt(from->y());
        state.otherLayers.removeAll(state.layer);
        return edits::moveCels(state, model().layerAt(cell.y()), cell.x() - from->x(),
                               copies ? Original::Kept : Original::Removed);
    });
}

QPoint CelInput::cellAt(QPoint position) const
{
    const auto nearest = [](const QHeaderView &header, int at) {
        return header.logicalIndexAt(
            std::clamp(at, -header.offset(), header.length() - header.offset() - 1));
    };
    return {nearest(*view().horizontalHeader(), position.x()),
            nearest(*view().verticalHeader(), position.y())};
}

QRect CelInput::chosenArea(int row) const
{
    const State &state = workspace().state();
    const auto isRowChosen = [&](int each) {
        return each >= 0 && each < model().rowCount() && isChosen(state, model().layerAt(each));
    };
    if (!isRowChosen(row))
        return {};
    int top = row;
    while (isRowChosen(top - 1))
        --top;
    int bottom = row;
    while (isRowChosen(bottom + 1))
        ++bottom;
    return view().visualRect(model().index(top, state.frames().first))
           | view().visualRect(model().index(bottom, state.frames().last));
}

bool CelInput::isOnOutline(QPoint position) const
{
    const QRect area = chosenArea(cellAt(position).y());
    return area.contains(position) && !(area - OutlineGrip).contains(position);
}

} // namespace octant
