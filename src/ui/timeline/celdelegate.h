#pragma once

#include "ui/timeline/timelinedelegate.h"

namespace octant {

/// Paints a cel of a TimelineModel as a thumbnail, with a bar to each neighbour it is linked to.
class CelDelegate : public TimelineDelegate
{
public:
    using TimelineDelegate::TimelineDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
};

} // namespace octant
