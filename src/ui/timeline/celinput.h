#pragma once

#include "ui/timeline/tableinput.h"

#include <QRect>

#include <optional>

namespace octant {

/// The mouse on the table of cels. A drag chooses layers and frames, unless it begins on the
/// outline of the chosen cels, which it then carries.
class CelInput : public TableInput
{
public:
    using TableInput::TableInput;

private:
    void press(const QMouseEvent &event) override;
    void move(const QMouseEvent &event) override;
    void release(const QMouseEvent &event) override;

    /// The frame and the row that are nearest to a position of the viewport, as x and y.
    QPoint cellAt(QPoint position) const;
    /// The chosen cels in \a row and in the chosen rows that adjoin it. Empty if it has none.
    QRect chosenArea(int row) const;
    bool isOnOutline(QPoint position) const;

    bool m_choosing = false;
    std::optional<QPoint> m_carriedFrom; ///< the cell by which the cels are held
};

} // namespace octant
