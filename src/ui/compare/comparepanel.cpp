#include "ui/compare/comparepanel.h"

#include "lesson/facts.h"
#include "ui/compare/figureeditor.h"
#include "ui/compare/plotview.h"
#include "ui/compare/tablepage.h"
#include "ui/icons.h"
#include "ui_comparepanel.h"

namespace octant {

ComparePanel::ComparePanel() : m_lesson(new Lesson(this))
{
    Ui::ComparePanel form;
    form.setupUi(this);
    auto *editor = new FigureEditor(*m_lesson);
    auto *plot = new PlotView(*m_lesson);
    form.figureRow->addWidget(editor);
    form.plotColumn->addWidget(plot);
    form.pageColumn->addWidget(new TablePage(*m_lesson));
    form.sideBySide->setIcon(icon("split"));
    form.yUp->setIcon(icon("y-up"));
    form.marks->setIcon(icon("mark"));

    const auto refresh = [this, form] {
        QList<Point> marks;
        QStringList costs;
        if (const Comparison *comparison = m_lesson->comparison()) {
            for (const Fact &cost : costsOf(*comparison))
                costs.append(cost.name + ": " + cost.value);
            for (const Difference &difference : comparison->differences()) {
                if (form.marks->isChecked())
                    marks.append(difference.second);
            }
        }
        form.verdict->setText(m_lesson->comparison() ? m_lesson->comparison()->verdict()
                                                     : QString());
        form.costs->setText(costs.join('\n'));
        emit marksChanged(marks);
    };
    connect(m_lesson, &Lesson::changed, this, refresh);
    connect(form.marks, &QToolButton::toggled, this, refresh);
    connect(editor, &FigureEditor::accepted, this, refresh);
    connect(editor, &FigureEditor::refused, form.verdict, &QLabel::setText);
    connect(form.sideBySide, &QToolButton::toggled, plot, &PlotView::setSideBySide);
    connect(form.yUp, &QToolButton::toggled, plot, &PlotView::setYUp);
    refresh();
}

void ComparePanel::follow(const DrawnFigure &drawn)
{
    m_lesson->setFigure(Figure::line(drawn.from, drawn.to));
}

} // namespace octant
