#include "ui/compare/plotview.h"

#include "support/tr.h"
#include "ui/compare/lesson.h"

#include <QMouseEvent>
#include <QPainter>

namespace octant {

PlotView::PlotView(Lesson &lesson) : m_lesson(lesson)
{
    setAccessibleName(Tr::tr("Plot"));
    setMinimumSize(240, 140);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    connect(&lesson, &Lesson::viewChanged, this, qOverload<>(&QWidget::update));
    connect(&lesson, &Lesson::currentChanged, this, qOverload<>(&QWidget::update));
}

void PlotView::setSideBySide(bool on)
{
    m_sideBySide = on;
    update();
}

Plot PlotView::plot() const
{
    using Mode = Lesson::View::Mode;
    const Lesson::View &view = m_lesson.view();
    return {.trace = &m_lesson.trace(),
            .comparison = view.mode == Mode::Compare ? m_lesson.comparison() : nullptr,
            .yUp = view.yUp,
            .current = view.mode == Mode::Check ? Lesson::NoStep : m_lesson.current(),
            .explainsStep = view.mode == Mode::Step,
            .hidesLater =
                view.mode == Mode::Step || view.mode == Mode::Check || view.mode == Mode::Practice,
            .workers = view.mode == Mode::Parallel ? view.workers : 0,
            .wrongPixel = view.wrongPixel,
            .hidesCurve = view.mode == Mode::Practice,
            .weight = view.isProjected ? 2.0 : 1.0};
}

QFont PlotView::labelFont() const
{
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    return small;
}

QList<PlotView::Pane> PlotView::panes() const
{
    const Plot overlaid = plot();
    const int count = m_sideBySide && overlaid.comparison ? 2 : 1;
    const double share = double(width()) / count;
    QList<Pane> all;
    for (int i = 0; i < count; ++i) {
        Plot each = overlaid;
        each.showsFirst = i == 0;
        each.showsSecond = i == count - 1;
        all.append(
            {each, m_drag && i < m_drag->frames.size()
                       ? m_drag->frames[i]
                       : each.frameIn({i * share, 0, share, double(height())}, labelFont())});
    }
    return all;
}

std::optional<int> PlotView::handleAt(QPointF position, const PlotFrame &frame) const
{
    constexpr double Reach = 9;
    const Figure &figure = m_lesson.figure();
    const QList<Topic::Handle> handles = figure.topic->handles(figure);
    for (int i = int(handles.size()) - 1; i >= 0; --i) {
        const Topic::Handle &handle = handles[i];
        const QPointF place =
            handle.exactly ? frame.toView(*handle.exactly) : frame.toView(handle.at);
        if (frame.isGraphPaper ? QLineF(place, position).length() <= Reach * frame.weight
                               : handle.at == frame.pixelAt(position))
            return i;
    }
    return {};
}

void PlotView::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setFont(labelFont());
    const QList<Pane> all = panes();
    QRegion margins(rect());
    for (const Pane &pane : all)
        margins -= pane.frame.area.toRect().adjusted(1, 1, -1, -1);
    for (const QRect &margin : margins)
        painter.fillRect(margin, palette().window());
    for (const Pane &pane : all)
        pane.plot.paint(painter, pane.frame, palette(), &m_numbers);
}

void PlotView::mousePressEvent(QMouseEvent *event)
{
    const QList<Pane> all = panes();
    const qsizetype index = event->position().x() * 2 < width() ? 0 : all.size() - 1;
    const Point pixel = all[index].frame.pixelAt(event->position());
    if (m_lesson.view().mode == Lesson::View::Mode::Practice) {
        emit guessed(pixel);
        return;
    }
    if (const std::optional<int> handle = handleAt(event->position(), all[index].frame))
        m_drag = {*handle, index, {all.front().frame, all.back().frame}};
    m_lesson.setCurrent(all[index].plot.indexNear(pixel, all[index].frame));
}

void PlotView::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_drag || event->buttons() == Qt::NoButton) {
        const QList<Pane> all = panes();
        const PlotFrame &frame =
            (event->position().x() * 2 < width() ? all.front() : all.back()).frame;
        setCursor(handleAt(event->position(), frame) ? Qt::SizeAllCursor : Qt::ArrowCursor);
        return;
    }

    const PlotFrame &frame = m_drag->frames[m_drag->pane];
    const Figure &figure = m_lesson.figure();
    m_lesson.setFigure(
        frame.isGraphPaper
            ? figure.topic->draggedExactly(figure, m_drag->handle,
                                           frame.fromView(event->position()))
            : figure.topic->dragged(figure, m_drag->handle, frame.pixelAt(event->position())));
}

void PlotView::keyPressEvent(QKeyEvent *event)
{
    const QHash<int, int> targets{{Qt::Key_Home, 0},
                                  {Qt::Key_Left, std::max(m_lesson.current() - 1, 0)},
                                  {Qt::Key_Right, m_lesson.current() + 1},
                                  {Qt::Key_End, m_lesson.trace().steps()}};
    if (targets.contains(event->key()) && m_lesson.view().mode != Lesson::View::Mode::Practice)
        m_lesson.setCurrent(targets[event->key()]);
    else
        QWidget::keyPressEvent(event);
}

void PlotView::mouseReleaseEvent(QMouseEvent *)
{
    m_drag.reset();
    update();
}

} // namespace octant
