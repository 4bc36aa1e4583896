#pragma once

#include "handouts/numberwriter.h"
#include "handouts/plot.h"

#include <QWidget>

#include <optional>

namespace octant {

class Lesson;

/// The lesson's plot, overlaid or side by side. A click picks a step, and handles can be dragged.
class PlotView : public QWidget
{
    Q_OBJECT

public:
    explicit PlotView(Lesson &lesson);

    void setSideBySide(bool on);

    /// The plot as it is shown overlaid.
    Plot plot() const;

    /// Where a pixel is in the widget, in its first plot.
    QPointF positionOf(Point pixel) const { return panes().front().frame.toView(pixel); }

signals:
    /// A click while practising.
    void guessed(octant::Point pixel);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    struct Pane
    {
        Plot plot;
        PlotFrame frame;
    };
    struct Drag
    {
        int handle; // an index into the topic's handles
        qsizetype pane;
        QList<PlotFrame> frames; // held still, or the plot would slide away under the pointer
    };

    QList<Pane> panes() const;
    QFont labelFont() const;
    std::optional<int> handleAt(QPointF position, const PlotFrame &frame) const;

    Lesson &m_lesson;
    bool m_sideBySide = false;
    NumberWriter m_numbers;

    std::optional<Drag> m_drag;
};

} // namespace octant
