#pragma once

#include "ui/base/workspace.h"
#include "ui/timeline/timelinemodel.h"

#include <QStyledItemDelegate>

namespace octant {

/// Paints the items of a TimelineModel from the current sprite.
class TimelineDelegate : public QStyledItemDelegate
{
public:
    TimelineDelegate(const Workspace &workspace, QObject *parent)
        : QStyledItemDelegate(parent), m_workspace(workspace)
    {}

protected:
    const State &currentState() const { return m_workspace.state(); }

    static const TimelineModel &modelOf(const QModelIndex &index)
    {
        return *static_cast<const TimelineModel *>(index.model());
    }

private:
    const Workspace &m_workspace;
};

} // namespace octant
