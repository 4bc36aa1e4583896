#pragma once

#include "document/shape.h"
#include "ui/compare/lesson.h"

#include <QWidget>

#include <memory>

namespace Ui {
class ComparePanel;
}

namespace octant {

class Actions;
class CurveView;
class PlotView;
class TopicOffers;
class Workspace;

/// The compare dock's contents: one Lesson, and the views and controls around it.
class ComparePanel : public QWidget
{
    Q_OBJECT

public:
    ComparePanel(Workspace &workspace, const Actions &actions);
    ~ComparePanel() override;

    Lesson &lesson() { return *m_lesson; }

    /// Leaves only the plot and the verdict, except on a projector.
    void setCompact(bool compact);

signals:
    /// The pixels that the canvas should mark as differing.
    void marksChanged(const QList<octant::Point> &marks);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void addPages();
    void addCommands(Workspace &workspace, const Actions &actions);
    void addExamples();
    void followCanvas(Workspace &workspace);
    void follow(const DrawnShape &drawn, Rect canvas);
    void showCurves(bool shown);
    void hideCurves();
    void setProjector(bool on, const Actions &actions);
    void showControls(bool shown);
    void setEnlarged(bool on);
    void setOrientation(Qt::Orientation orientation);
    QString caption() const;
    void refresh();

    std::unique_ptr<Ui::ComparePanel> m_form;
    Lesson *m_lesson;
    PlotView *m_plot;
    CurveView *m_curves; // takes the place of the lesson while it is shown
    TopicOffers *m_offers;
    QList<QWidget *> m_linePages;
    QList<QWidget *> m_controls; // all that the compact form hides
    bool m_isCompact = false;
    bool m_followsCurve = false;      // whether m_curves holds a shape that has no lesson
    std::optional<Figure> m_followed; // what the lesson showed after the last thing drawn
    QString m_canvasRemark;
};

} // namespace octant
