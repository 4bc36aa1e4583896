#pragma once

#include "ui/timeline/timelinedelegate.h"

namespace octant {

/// How far a layer's icon and name are set in.
int indentOf(const Layer &layer);

/// Paints a layer of a TimelineModel, set in by its depth and with a stripe of its colour.
class LayerDelegate : public TimelineDelegate
{
public:
    using TimelineDelegate::TimelineDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
};

} // namespace octant
