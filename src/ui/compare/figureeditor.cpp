#include "ui/compare/figureeditor.h"

#include "support/tr.h"
#include "ui/compare/lesson.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>

namespace octant {

FigureEditor::FigureEditor(Lesson &lesson) : m_lesson(lesson), m_shape(new QComboBox)
{
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(3);
    m_shape->setObjectName("shape");
    m_shape->setAccessibleName(Tr::tr("Shape"));
    m_shape->addItems({Tr::tr("Line"), Tr::tr("Circle"), Tr::tr("Ellipse")});
    row->addWidget(m_shape);

    // Not spin boxes: they swallow a number past their limit instead of saying what is wrong.
    for (std::size_t i = 0; i < m_numbers.size(); ++i) {
        m_numbers[i] = new QLineEdit;
        m_numbers[i]->setObjectName(QString("number%1").arg(i));
        m_numbers[i]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_labels[i] = new QLabel;
        m_labels[i]->setBuddy(m_numbers[i]);
        row->addSpacing(3);
        row->addWidget(m_labels[i]);
        row->addWidget(m_numbers[i], 1);
        connect(m_numbers[i], &QLineEdit::textEdited, this, &FigureEditor::readFigure);
    }
    connect(m_shape, &QComboBox::activated, this, &FigureEditor::changeShape);
    connect(&lesson, &Lesson::changed, this, &FigureEditor::showFigure);
    showFigure();
}

void FigureEditor::showFigure()
{
    const Figure &figure = m_lesson.figure();
    const QStringList names = Figure::numberNames(figure.shape);
    const QList<int> numbers = figure.numbers();
    m_shape->setCurrentIndex(int(figure.shape));
    for (qsizetype i = 0; i < qsizetype(m_numbers.size()); ++i) {
        m_labels[i]->setVisible(i < names.size());
        m_labels[i]->setText(names.value(i).toLower().replace('0', u'₀').replace('1', u'₁'));
        m_numbers[i]->setVisible(i < names.size());
        // What is being typed stays as typed, "-0" or "007" included.
        bool isNumber = false;
        if (m_numbers[i]->text().toInt(&isNumber) != numbers.value(i) || !isNumber)
            m_numbers[i]->setText(QString::number(numbers.value(i)));
    }
}

void FigureEditor::readFigure()
{
    const Shape shape = m_lesson.figure().shape;
    QStringList numbers;
    for (qsizetype i = 0; i < Figure::numberNames(shape).size(); ++i)
        numbers.append(m_numbers[i]->text());
    const Result<Figure> figure = Figure::parse(shape, numbers);
    if (!figure) {
        emit refused(figure.error().message);
        return;
    }
    m_lesson.setFigure(*figure);
    emit accepted();
}

void FigureEditor::changeShape(int index)
{
    const std::array usual{Figure::line({20, 10}, {30, 18}), Figure::circle({0, 0}, 10),
                           Figure::ellipse({0, 0}, {8, 6})};
    if (Shape(index) != m_lesson.figure().shape)
        m_lesson.setFigure(usual.at(index));
}

} // namespace octant
