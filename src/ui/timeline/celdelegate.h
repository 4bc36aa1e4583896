#pragma once

#include <QStyledItemDelegate>

namespace octant {

class Workspace;

/// Paints a cel of a TimelineModel as a thumbnail, with a bar to each neighbour it is linked to.
class CelDelegate : public QStyledItemDelegate
{
public:
    CelDelegate(Workspace &workspace, QObject *parent)
        : QStyledItemDelegate(parent), m_workspace(workspace)
    {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

private:
    Workspace &m_workspace;
};

} // namespace octant
