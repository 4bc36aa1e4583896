#include "ui/compare/pages.h"

#include "lesson/timing.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/compare/lesson.h"
#include "ui_errorpage.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace octant {

namespace {

// The costs take a pass over the line, which changes at each move of a rubber band. They are worked
// out only while they show.
class CostsPage : public QWidget
{
public:
    explicit CostsPage(Lesson &lesson) : m_lesson(lesson)
    {
        m_form.setupUi(this);
        m_form.chart->setLesson(lesson);
        connect(&lesson, &Lesson::changed, this, &CostsPage::showCosts);
    }

    const Ui::ErrorPage &form() const { return m_form; }

protected:
    void showEvent(QShowEvent *) override { showCosts(); }

private:
    void showCosts()
    {
        if (!isVisible() || !m_lesson.comparison())
            return;
        const QList<Fact> costs = m_lesson.comparison()->costs();
        m_form.costs->setText(
            Tr::tr("%1 (solid): %2\n%3 (dotted): %4")
                .arg(costs[0].name, costs[0].value, costs[1].name, costs[1].value));
    }

    const Lesson &m_lesson;
    Ui::ErrorPage m_form{};
};

} // namespace

QWidget *createErrorPage(Lesson &lesson)
{
    auto *page = new CostsPage(lesson);
    const Ui::ErrorPage form = page->form();

    auto *watcher = new QFutureWatcher<QString>(page);
    QObject::connect(&lesson, &Lesson::changed, page, [form, watcher] {
        // A timing that is under way is of the line before.
        watcher->cancel();
        form.timing->clear();
    });

    QObject::connect(form.time, &QPushButton::clicked, page, [form, watcher, &lesson] {
        if (!lesson.comparison())
            return;
        setObstacle(form.time, Tr::tr("A measurement is under way."));
        form.timing->setText(Tr::tr("Measuring…"));
        watcher->setFuture(QtConcurrent::run(timeMethods, *lesson.comparison()));
    });
    QObject::connect(watcher, &QFutureWatcherBase::finished, page, [form, watcher] {
        setObstacle(form.time, {});
        if (!watcher->isCanceled())
            form.timing->setText(watcher->result());
    });
    return page;
}

} // namespace octant
