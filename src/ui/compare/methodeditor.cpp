#include "ui/compare/methodeditor.h"

#include "ui/compare/lesson.h"
#include "ui_methodeditor.h"

namespace octant {
namespace {

bool isInUse(const Lesson &lesson, int which)
{
    return which == 0 || lesson.figure().shape == Shape::Line;
}

void bindAlgorithm(QComboBox *box, Lesson &lesson, int which)
{
    const auto refresh = [box, which, &lesson] {
        const QList<Algorithm> algorithms = algorithmsFor(lesson.figure().shape);
        if (box->count() != algorithms.size()) {
            box->clear();
            for (const Algorithm algorithm : algorithms)
                box->addItem(nameOf(algorithm));
        }
        box->setCurrentIndex(int(algorithms.indexOf(lesson.method(which).algorithm)));
        box->setVisible(isInUse(lesson, which));
    };
    QObject::connect(&lesson, &Lesson::changed, box, refresh);
    refresh();
    QObject::connect(box, &QComboBox::activated, &lesson, [which, &lesson](int index) {
        const Shape shape = lesson.figure().shape;
        lesson.setMethod(which, Method::usual(shape, algorithmsFor(shape).at(index)));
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
                         [convention, which, &lesson](int choice) {
                             Method method = lesson.method(which);
                             convention.choose(method, choice);
                             lesson.setMethod(which, method);
                         });
    }
    column->addStretch();

    const auto refresh = [heading, boxes, which, &lesson, all = allConventions()] {
        heading->setText(isInUse(lesson, which) ? nameOf(lesson.method(which).algorithm)
                                                : QString());
        const QList<Convention> used =
            conventionsOf(lesson.figure().shape, lesson.method(which).algorithm);
        for (qsizetype i = 0; i < all.size(); ++i) {
            boxes[i]->setVisible(isInUse(lesson, which)
                                 && std::ranges::count(used, all[i].key, &Convention::key) > 0);
            boxes[i]->setCurrentIndex(all[i].choice(lesson.method(which)));
        }
    };
    QObject::connect(&lesson, &Lesson::changed, column, refresh);
    refresh();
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
    QObject::connect(
        &lesson, &Lesson::changed, editor, [form, &lesson, title = form.disclosure->text()] {
            const auto isUsual = [&](int which) {
                return lesson.method(which)
                       == Method::usual(which == 0 ? lesson.figure().shape : Shape::Line,
                                        lesson.method(which).algorithm);
            };
            form.disclosure->setText(isUsual(0) && isUsual(1) ? title : title + " •");
            form.disclosure->setToolTip(describe(lesson.figure().shape, lesson.method(0)));
            form.versus->setVisible(isInUse(lesson, 1));
            form.disclosure->setEnabled(lesson.figure().shape != Shape::Ellipse);
        });
    return editor;
}

} // namespace octant
