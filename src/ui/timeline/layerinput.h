#pragma once

#include "edits/chosenlayers.h"
#include "ui/timeline/tableinput.h"

#include <QRect>

namespace octant {

/// The mouse on the list of layers. Eyes, padlocks and the arrows of groups are switches that leave
/// the choice alone. Names are clicked to choose layers, and dragged to move them.
class LayerInput : public TableInput
{
public:
    using TableInput::TableInput;

private:
    struct Drop
    {
        int layer;
        edits::LayerPlace place;
        QRect mark;
    };

    void press(const QMouseEvent &event) override;
    void move(const QMouseEvent &event) override;
    void release(const QMouseEvent &event) override;
    /// Says whether \a event was on a switch.
    bool pressSwitch(const QMouseEvent &event);
    Drop dropAt(QPoint position) const;

    std::optional<QPoint> m_pressedAt;
    bool m_isCarrying = false;
};

} // namespace octant
