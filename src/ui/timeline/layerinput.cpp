#include "ui/timeline/layerinput.h"

#include "edits/layeredits.h"
#include "support/tr.h"
#include "ui/base/workspace.h"
#include "ui/timeline/layerdelegate.h"
#include "ui/timeline/timelinemodel.h"

#include <QApplication>
#include <QMouseEvent>
#include <QTableView>

namespace octant {

bool LayerInput::pressSwitch(const QMouseEvent &event)
{
    const QModelIndex index = view().indexAt(event.pos());
    const int layer = model().layerAt(index.row());
    const auto toggle = [&](const QString &step, bool Layer::*flag) {
        workspace().edit(step, [&](State &state) { edits::toggleLayerFlag(state, layer, flag); });
    };
    const Layer &pressed = workspace().sprite().layers[layer];
    const int arrowEnd = view().visualRect(index).left() + indentOf(pressed) + TimelineRowHeight;

    if (index.column() == TimelineModel::Visible && event.modifiers().testFlag(Qt::AltModifier))
        workspace().edit(Tr::tr("Solo"), [&](State &state) { edits::toggleSolo(state, layer); });
    else if (index.column() == TimelineModel::Visible)
        toggle(Tr::tr("Show or Hide Layer"), &Layer::visible);
    else if (index.column() == TimelineModel::Locked)
        toggle(Tr::tr("Lock or Unlock Layer"), &Layer::locked);
    else if (pressed.isGroup() && event.pos().x() < arrowEnd)
        toggle(Tr::tr("Open or Close Group"), &Layer::collapsed);
    else
        return false;
    return true;
}

void LayerInput::press(const QMouseEvent &event)
{
    m_pressedAt.reset();
    m_isCarrying = false;
    const QModelIndex index = view().indexAt(event.pos());
    const bool isLeft = event.button() == Qt::LeftButton;
    if (!index.isValid() || (isLeft && pressSwitch(event)))
        return;

    const State &state = workspace().state();
    const int layer = model().layerAt(index.row());
    QList<int> chosen = state.layers();
    const auto choose = [&](int current, const QList<int> &others) {
        workspace().document().choose(current, state.frame, state.rangeOffset, others);
    };
    if (isLeft && event.modifiers().testFlag(Qt::ShiftModifier)) {
        extendToLayer(workspace().document(), layer, state.frame);
    } else if (isLeft && event.modifiers().testFlag(Qt::ControlModifier)) {
        if (!chosen.removeOne(layer))
            choose(layer, chosen);
        else if (!chosen.isEmpty())
            choose(layer == state.layer ? chosen.constLast() : state.layer, chosen);
    } else if (isLeft && event.type() == QEvent::MouseButtonDblClick) {
        view().edit(index);
    } else {
        // A press on one of several leaves them chosen, because a drag may follow.
        choose(layer, chosen.contains(layer) ? chosen : QList<int>());
        if (isLeft)
            m_pressedAt = event.pos();
    }
}

void LayerInput::move(const QMouseEvent &event)
{
    if (!m_pressedAt || !event.buttons().testFlag(Qt::LeftButton))
        return;
    if ((event.pos() - *m_pressedAt).manhattanLength() >= QApplication::startDragDistance())
        m_isCarrying = true;
    if (!m_isCarrying)
        return;
    view().scrollTo(model().index(model().rowOf(dropAt(event.pos()).layer), TimelineModel::Name));
    showDropMark(dropAt(event.pos()).mark);
}

void LayerInput::release(const QMouseEvent &event)
{
    if (!std::exchange(m_pressedAt, std::nullopt))
        return;
    if (!std::exchange(m_isCarrying, false)) {
        const State &state = workspace().state();
        return workspace().document().setCurrent(state.layer, state.frame, state.rangeOffset);
    }
    const Drop drop = dropAt(event.pos());
    workspace().edit(Tr::tr("Move Layers"), [&](State &state) {
        return edits::moveLayers(state, drop.layer, drop.place);
    });
}

LayerInput::Drop LayerInput::dropAt(QPoint position) const
{
    using edits::LayerPlace;
    const Sprite &sprite = workspace().sprite();
    int row = view().rowAt(position.y());
    const bool isPastTheEnd = row < 0 && position.y() >= 0;
    if (row < 0)
        row = isPastTheEnd ? model().rowCount() - 1 : 0;

    // Below the list is below everything, which is the way out of a group at the bottom.
    const int layer = isPastTheEnd ? 0 : model().layerAt(row);
    const Layer &target = sprite.layers[layer];
    QRect box = view().visualRect(model().index(row, TimelineModel::Name));
    box.setLeft(box.left() + indentOf(target));
    const int edge = box.height() / (target.isGroup() ? 4 : 2);
    if (position.y() < box.top() + edge)
        return {layer, LayerPlace::Above, {box.left(), box.top() - 1, box.width(), 3}};
    if (target.isGroup() && !isPastTheEnd
        && (!target.collapsed || position.y() <= box.bottom() - edge))
        return {layer, LayerPlace::Inside, box};
    return {layer, LayerPlace::Below, {box.left(), box.bottom() - 1, box.width(), 3}};
}

} // namespace octant
