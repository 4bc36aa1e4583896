#include "ui/timeline/layerdelegate.h"

#include <QPainter>

namespace octant {

int indentOf(const Layer &layer)
{
    // As wide as the arrow of a group, so that what it holds begins below its name.
    return 22 * std::min(layer.depth, 4);
}

void LayerDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const
{
    const State &state = currentState();
    const int layerIndex = modelOf(index).layerAt(index.row());
    const Layer &layer = state.sprite.layers[layerIndex];
    if (isChosen(state, layerIndex))
        painter->fillRect(option.rect, ChosenTint);

    QStyleOptionViewItem inner = option;
    if (index.column() == TimelineModel::Name) {
        inner.rect.setLeft(inner.rect.left() + indentOf(layer));
        if (layer.userData.colour) {
            constexpr int StripeWidth = 8;
            inner.rect.setRight(inner.rect.right() - StripeWidth);
            painter->fillRect(inner.rect.right() + 1, inner.rect.top(), StripeWidth,
                              inner.rect.height() - 1, QColor::fromRgba(*layer.userData.colour));
        }
    }
    QStyledItemDelegate::paint(painter, inner, index);
}

} // namespace octant
