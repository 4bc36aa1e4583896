#include "ui/compare/methodeditor.h"

#include "lesson/topics/topics.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/compare/lesson.h"
#include "ui_methodeditor.h"

namespace octant {
namespace {

bool isInUse(const Lesson &lesson, int which)
{
    return which == 0 || lesson.comparison();
}

Algorithm chosenAlgorithm(const Lesson &lesson, int which)
{
    return lesson.topicOf(which).algorithmOf(lesson.method(which));
}

// Calls \a refresh now and when a topic or a method changes, but not when only the figure does, as
// it does at each move of a rubber band.
void followMethods(const Lesson &lesson, const QObject *context,
                   const std::function<void()> &refresh)
{
    const auto choices = [&lesson] {
        return std::tuple(&lesson.topicOf(0), &lesson.topicOf(1), lesson.method(0),
                          lesson.method(1));
    };
    QObject::connect(&lesson, &Lesson::changed, context,
                     [choices, refresh, shown = choices()]() mutable {
                         if (std::exchange(shown, choices()) != choices())
                             refresh();
                     });
    refresh();
}

void showAlgorithms(QComboBox &box, const Lesson &lesson, int which)
{
    const QList<Algorithm> algorithms = lesson.topicOf(which).algorithms();
    while (box.count() > algorithms.size())
        box.removeItem(box.count() - 1);
    for (int i = 0; i < algorithms.size(); ++i) {
        if (i == box.count())
            box.addItem(algorithms[i].name);
        else if (box.itemText(i) != algorithms[i].name)
            box.setItemText(i, algorithms[i].name);
        if (algorithms[i].key() == lesson.method(which).algorithm())
            box.setCurrentIndex(i);
    }
    box.setVisible(isInUse(lesson, which));
}

void bindAlgorithm(QComboBox *box, Lesson &lesson, int which)
{
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    const auto refresh = [box, which, &lesson] { showAlgorithms(*box, lesson, which); };
    followMethods(lesson, box, refresh);
    QObject::connect(box, &QComboBox::activated, &lesson, [which, &lesson](int index) {
        lesson.setMethod(which, lesson.topicOf(which).algorithms().at(index).usual);
    });
}

void addConventions(QVBoxLayout *column, Lesson &lesson, int which)
{
    auto *heading = new QLabel;
    column->addWidget(heading);
    QList<QComboBox *> boxes;
    for (const Convention &convention : allConventions()) {
        auto *box = new QComboBox;
        box->setObjectName(convention.key + QString::number(which));
        box->setAccessibleName(convention.label);
        box->setToolTip(convention.label);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->addItems(convention.choiceLabels);
        column->addWidget(box);
        boxes.append(box);
        QObject::connect(box, &QComboBox::activated, &lesson,
                         [key = convention.key, which, &lesson](int choice) {
                             lesson.setMethod(which, lesson.method(which).with(key, choice));
                         });
    }
    column->addStretch();

    const auto refresh = [heading, boxes, which, &lesson, all = allConventions()] {
        const Algorithm algorithm = chosenAlgorithm(lesson, which);
        heading->setText(isInUse(lesson, which) ? algorithm.name : QString());
        for (qsizetype i = 0; i < all.size(); ++i) {
            boxes[i]->setVisible(isInUse(lesson, which) && algorithm.heeds(all[i].key));
            boxes[i]->setCurrentIndex(lesson.method(which).choice(all[i].key));
        }
    };
    followMethods(lesson, column, refresh);
}

} // namespace

QWidget *createMethodEditor(Lesson &lesson)
{
    auto *editor = new QWidget;
    Ui::MethodEditor form;
    form.setupUi(editor);
    bindAlgorithm(form.firstAlgorithm, lesson, 0);
    bindAlgorithm(form.secondAlgorithm, lesson, 1);
    addConventions(form.firstColumn, lesson, 0);
    addConventions(form.secondColumn, lesson, 1);

    QObject::connect(form.disclosure, &QToolButton::toggled, editor, [form](bool open) {
        form.disclosure->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        form.conventions->setVisible(open);
    });
    followMethods(lesson, editor, [form, &lesson, title = form.disclosure->text()] {
        const Algorithm first = chosenAlgorithm(lesson, 0);
        const bool bothUsual =
            lesson.method(0) == first.usual && lesson.method(1) == chosenAlgorithm(lesson, 1).usual;
        form.disclosure->setText(bothUsual ? title : title + " •");
        setUsualToolTip(form.disclosure, first.describe(lesson.method(0)));
        form.versus->setVisible(isInUse(lesson, 1));
        enableIf(form.disclosure, !first.conventions.isEmpty() || isInUse(lesson, 1),
                 Tr::tr("This algorithm has no conventions to choose."));
    });
    return editor;
}

} // namespace octant
