#include "ui/compare/figureeditor.h"

#include "lesson/stepvalue.h"
#include "lesson/topics/topics.h"
#include "support/tr.h"
#include "ui/compare/lesson.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QSlider>

namespace octant {
namespace {

constexpr int FieldsBesideTopic = 4;
constexpr int SliderStops = 100;

QString typedPoints(const QStringList &numbers)
{
    QStringList points;
    for (qsizetype i = 0; i + 1 < numbers.size(); i += 2)
        points << QString("(%1, %2)").arg(numbers[i], numbers[i + 1]);
    return points.join(u' ');
}

void showTyped(QLineEdit &field, const QString &text)
{
    if (field.text() != text) {
        field.setText(text);
        field.setCursorPosition(0);
    }
}

// Puts the topic's box at the start of the first row of fields, or on a row of its own above it.
void placeTopicBox(QWidget &editor, QComboBox *box, bool isAbove)
{
    auto *rows = editor.findChild<QBoxLayout *>("rows");
    auto *firstRow = editor.findChild<QBoxLayout *>("firstRow");
    QBoxLayout *place = isAbove ? rows : firstRow;
    if (place->indexOf(box) >= 0)
        return;
    (isAbove ? firstRow : rows)->removeWidget(box);
    place->insertWidget(0, box);
}

} // namespace

void FigureEditor::Field::setVisible(bool visible) const
{
    label->setVisible(visible);
    text->setVisible(visible);
    if (slider)
        slider->setVisible(visible);
}

FigureEditor::FigureEditor(Lesson &lesson)
    : m_lesson(lesson), m_topic(new QComboBox), m_grid(new QPlainTextEdit)
{
    auto *rows = new QVBoxLayout(this);
    rows->setObjectName("rows");
    rows->setContentsMargins({});
    rows->setSpacing(3);
    auto *first = new QHBoxLayout;
    first->setObjectName("firstRow");
    auto *second = new QHBoxLayout;
    rows->addLayout(first);
    rows->addLayout(second);
    first->addWidget(m_topic);
    listTopics();

    for (const Topic *topic : allTopics()) {
        for (qsizetype i = m_numbers.size(); i < topic->inputs().size(); ++i)
            m_numbers << addField(i < FieldsBesideTopic ? first : second,
                                  QString("number%1").arg(i));
    }
    for (const Topic *topic : allTopics()) {
        while (m_parameters.size() < topic->parameters().size())
            addParameter(first);
    }
    m_points = addField(second, "points");
    m_points.label->setText(Tr::tr("points"));

    m_grid->setObjectName("grid");
    m_grid->setAccessibleName(Tr::tr("Grid"));
    m_grid->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_grid->setTabChangesFocus(true);
    m_grid->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    rows->addWidget(m_grid);

    connect(m_grid, &QPlainTextEdit::textChanged, this, &FigureEditor::readFigure);
    connect(m_topic, &QComboBox::activated, this, &FigureEditor::changeTopic);
    connect(&lesson, &Lesson::changed, this, &FigureEditor::showFigure);
    showFigure();
}

void FigureEditor::listTopics()
{
    m_topic->setObjectName("shape");
    m_topic->setAccessibleName(Tr::tr("Topic"));
    Topic::Family family = defaultTopic().family();
    for (const Topic *topic : allTopics()) {
        if (std::exchange(family, topic->family()) != family)
            m_topic->insertSeparator(m_topic->count());
        m_topic->addItem(topic->name(), topic->key());
    }
    m_topic->setMaxVisibleItems(m_topic->count());
    // The box is only as wide as the topic in it, which leaves a line's numbers their room.
    m_topic->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_topic->view()->setMinimumWidth(m_topic->view()->sizeHintForColumn(0) + 24);
}

// Not a spin box: that swallows a number past its limit instead of saying what is wrong.
FigureEditor::Field FigureEditor::addField(QHBoxLayout *row, const QString &name)
{
    const Field field{new QLabel, new QLineEdit};
    field.text->setObjectName(name);
    field.text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    field.label->setBuddy(field.text);
    field.label->setContentsMargins(3, 0, 0, 0);
    row->addWidget(field.label);
    row->addWidget(field.text, 1);
    connect(field.text, &QLineEdit::textEdited, this, &FigureEditor::readFigure);
    return field;
}

void FigureEditor::addParameter(QHBoxLayout *row)
{
    const qsizetype index = m_parameters.size();
    Field field = addField(row, QString("parameter%1").arg(index));
    field.slider = new QSlider(Qt::Horizontal);
    field.slider->setObjectName(QString("parameterSlider%1").arg(index));
    field.slider->setAccessibleName(Tr::tr("Parameter"));
    field.slider->setMaximum(SliderStops);
    row->addWidget(field.slider, 2);
    m_parameters.append(field);
    connect(field.slider, &QSlider::valueChanged, this, [this, index](int stop) {
        Figure figure = m_lesson.figure();
        const Topic::Parameter range = figure.topic->parameters().at(index);
        figure.parameters[index] =
            range.least + (range.most - range.least) * Fraction(stop, SliderStops);
        m_lesson.setFigure(figure);
    });
}

void FigureEditor::showFigure()
{
    const Figure &figure = m_lesson.figure();
    const Topic &topic = *figure.topic;
    showParameters(figure);
    if (m_isReading)
        return;
    m_topic->setCurrentIndex(m_topic->findData(topic.key()));
    m_topic->setMinimumContentsLength(int(topic.name().size()));

    const QList<Topic::Input> inputs = topic.inputs();
    // A window's numbers and a list of points each need a whole row.
    placeTopicBox(*this, m_topic, !inputs.isEmpty() && topic.pointList().most > 0);
    const QStringList numbers = figure.typedNumbers();
    for (qsizetype i = 0; i < m_numbers.size(); ++i) {
        m_numbers[i].setVisible(i < inputs.size());
        m_numbers[i].label->setText(
            inputs.value(i).name.toLower().replace('0', u'₀').replace('1', u'₁'));
        showTyped(*m_numbers[i].text, numbers.value(i));
    }
    m_points.setVisible(topic.pointList().most > 0);
    showTyped(*m_points.text, typedPoints(numbers.mid(inputs.size())));

    const QSignalBlocker blocker(m_grid);
    // Loading another font would slow the start, so it waits until a grid is shown.
    if (!figure.grid.isEmpty() && !m_grid->testAttribute(Qt::WA_SetFont)) {
        m_grid->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        m_grid->setFixedHeight(5 * m_grid->fontMetrics().height());
    }
    m_grid->setVisible(!figure.grid.isEmpty());
    m_grid->setToolTip(topic.gridHelp());
    if (const QString rows = figure.grid.join(u'\n'); rows != m_grid->toPlainText())
        m_grid->setPlainText(rows);
}

void FigureEditor::showParameters(const Figure &figure)
{
    const QList<Topic::Parameter> parameters = figure.topic->parameters();
    for (qsizetype i = 0; i < m_parameters.size(); ++i) {
        const Field &field = m_parameters[i];
        field.setVisible(i < parameters.size());
        if (i >= parameters.size())
            continue;
        const Topic::Parameter &range = parameters[i];
        field.label->setText(range.key);
        field.slider->setAccessibleName(range.key);
        const Fraction share = (figure.parameters[i] - range.least) / (range.most - range.least);
        const QSignalBlocker blocker(field.slider);
        field.slider->setValue(int((share * SliderStops).rounded()));
        if (!m_isReading)
            showTyped(*field.text, figure.parameters[i].toString());
    }
}

void FigureEditor::readFigure()
{
    static const QRegularExpression punctuation(R"([\s,;()\[\]]+)");
    const Topic &topic = *m_lesson.figure().topic;
    QStringList numbers;
    for (qsizetype i = 0; i < topic.inputs().size(); ++i)
        numbers.append(m_numbers[i].text->text());
    numbers += m_points.text->text().split(punctuation, Qt::SkipEmptyParts);
    QMap<QString, QString> named{{Figure::gridKey(), m_grid->toPlainText()}};
    const QList<Topic::Parameter> parameters = topic.parameters();
    for (qsizetype i = 0; i < parameters.size(); ++i)
        named[parameters[i].key] = m_parameters[i].text->text();

    const Result<Figure> figure = Figure::parse(topic, numbers, named);
    if (!figure) {
        emit refused(figure.error().message);
        return;
    }
    const QScopedValueRollback reading(m_isReading, true);
    m_lesson.setSource(Lesson::Source::Textbook);
    m_lesson.setFigure(*figure);
    emit accepted();
}

void FigureEditor::changeTopic(int index)
{
    const QList<const Topic *> topics = allTopics();
    const Topic *topic =
        *std::ranges::find(topics, m_topic->itemData(index).toString(), &Topic::key);
    if (topic == m_lesson.figure().topic)
        return;
    m_lesson.setSource(Lesson::Source::Textbook);
    m_lesson.setFigure(topic->examples().constFirst().figure);
}

} // namespace octant
