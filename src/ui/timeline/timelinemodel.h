#pragma once

#include "document/sprite.h"

#include <QAbstractTableModel>
#include <QColor>

namespace octant {

class Workspace;

/// Laid over the current layer and the chosen frames, in either theme.
inline constexpr QColor ChosenTint(58, 130, 230, 70);

/// The layers from the top down, each group above what it holds, without those in closed groups.
QList<int> listedLayers(const Sprite &sprite);

/// A row for each listed layer of the current sprite. The columns are the layer's own, or else
/// its frames.
class TimelineModel : public QAbstractTableModel
{
public:
    enum class Columns { Layer, Frames };
    enum LayerColumn { Visible, Locked, Name, LayerColumnCount };

    TimelineModel(Workspace &workspace, Columns columns, QObject *parent);

    int layerAt(int row) const { return m_layers[row]; }
    int rowOf(int layer) const { return int(m_layers.indexOf(layer)); }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_layers.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

private:
    void refresh();
    QVariant layerData(const Layer &layer, int column, int role) const;

    Workspace &m_workspace;
    Columns m_columns;
    QList<int> m_layers;
    int m_frames = 0;
};

} // namespace octant
