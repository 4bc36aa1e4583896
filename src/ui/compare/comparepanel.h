#pragma once

#include "tools/gesture.h"
#include "ui/compare/lesson.h"

#include <QWidget>

namespace octant {

/// The compare dock's contents: one Lesson, and the views and controls around it.
class ComparePanel : public QWidget
{
    Q_OBJECT

public:
    ComparePanel();

    Lesson &lesson() { return *m_lesson; }

    /// Shows a figure that is being drawn on the canvas.
    void follow(const DrawnFigure &drawn);

signals:
    /// The pixels that the canvas should mark as differing.
    void marksChanged(const QList<octant::Point> &marks);

private:
    Lesson *m_lesson;
};

} // namespace octant
