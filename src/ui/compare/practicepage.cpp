#include "ui/compare/pages.h"

#include "lesson/formula.h"
#include "lesson/practice.h"
#include "lesson/topics/topics.h"
#include "ui/compare/lesson.h"
#include "ui/compare/plotview.h"
#include "ui_practicepage.h"

#include "lesson/workedpractice.h"
#include "support/tr.h"

#include <QKeyEvent>
#include <QRandomGenerator>

namespace octant {
namespace {

// The lesson's current pixel is the last that has been found.
class PracticePage : public QWidget
{
public:
    PracticePage(Lesson &lesson, PlotView &plot) : m_lesson(lesson)
    {
        m_form.setupUi(this);
        listKinds();
        m_form.kind->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_form.kind->setMinimumContentsLength(16);

        connect(m_form.newExercise, &QPushButton::clicked, this, &PracticePage::begin);
        connect(m_form.kind, &QComboBox::activated, this, &PracticePage::begin);
        connect(m_form.decisionValue, &QLineEdit::returnPressed, this, &PracticePage::answerValue);
        connect(m_form.submit, &QPushButton::clicked, this, &PracticePage::answerValue);
        connect(&plot, &PlotView::guessed, this, &PracticePage::answerPixel);
        connect(m_form.keptGuess, &QPushButton::clicked, this,
                [this] { answerPixel(m_practice.value().choice().kept); });
        connect(m_form.movedGuess, &QPushButton::clicked, this,
                [this] { answerPixel(m_practice.value().choice().moved); });
        connect(&lesson, &Lesson::changed, this, [this] {
            if (m_exercise != Exercise(m_lesson.figure(), m_lesson.method(0)))
                forget();
        });
        connect(&lesson, &Lesson::changed, this, &PracticePage::showTopic);
        connect(&lesson, &Lesson::viewChanged, this, [this] {
            if (m_lesson.view().mode == Lesson::View::Mode::Practice)
                showProgress();
        });
        forget();
    }

protected:
    // The window would take Enter in a field as the signal to focus the canvas.
    void keyPressEvent(QKeyEvent *event) override
    {
        event->setAccepted(event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter);
    }

private:
    using Question = Practice::Question;
    using Exercise = std::pair<Figure, Method>;

    struct Kind
    {
        const Topic *topic;
        std::optional<int> index; // into its practiceKinds(), unless that is left to chance
    };

    void listKinds()
    {
        for (const Topic *topic : allTopics()) {
            const QStringList names = topic->practiceKinds();
            if (names.isEmpty())
                continue;
            m_kinds.append(Kind{topic, {}});
            m_form.kind->addItem(topic->name());
            for (int i = 0; i < names.size() && names.size() > 1; ++i) {
                m_kinds.append(Kind{topic, i});
                m_form.kind->addItem(QString("%1: %2").arg(topic->name(), names[i]));
            }
        }
    }

    void showTopic()
    {
        const Topic *topic = m_lesson.figure().topic;
        const auto own = std::ranges::find(m_kinds, topic, &Kind::topic);
        if (own != m_kinds.end() && m_kinds.at(m_form.kind->currentIndex()).topic != topic)
            m_form.kind->setCurrentIndex(int(own - m_kinds.begin()));
    }

    Question question() const
    {
        if (m_worked)
            return m_worked->isDone() ? Question::None : Question::Value;
        return m_practice ? m_practice->question() : Question::None;
    }

    void begin()
    {
        QRandomGenerator &random = *QRandomGenerator::global();
        const auto [topic, index] = m_kinds.at(m_form.kind->currentIndex());
        const int kind = index.value_or(random.bounded(int(topic->practiceKinds().size())));
        m_lesson.setSource(Lesson::Source::Textbook);
        m_lesson.setFigure(topic->randomFigure(kind, random));
        m_lesson.setMethod(0, topic->practiceMethod(m_lesson.method(0)));
        forget();
        const std::shared_ptr<const Trace> trace = Trace::of(m_lesson.figure(), m_lesson.method(0));
        if (trace->asWorked())
            m_worked.emplace(trace);
        else
            m_practice.emplace(trace);
        m_exercise = Exercise(m_lesson.figure(), m_lesson.method(0));
        showProgress();
        m_form.feedback->clear();
        m_form.decisionValue->clear();
        ask();
    }

    // Other pages move the lesson's current pixel while the exercise waits.
    void showProgress()
    {
        if (m_worked)
            m_lesson.setCurrent(m_worked->found());
        else if (m_practice)
            m_lesson.setCurrent(m_practice->found());
    }

    void forget()
    {
        m_exercise.reset();
        m_practice.reset();
        m_worked.reset();
        m_form.feedback->clear();
        ask();
    }

    void answerValue()
    {
        if (question() != Question::Value)
            return;
        const QString text = m_form.decisionValue->text();
        const Practice::Reply reply =
            m_worked ? m_worked->answer(text) : m_practice.value().answerValue(text);
        if (m_worked)
            m_lesson.setCurrent(m_worked->found());
        if (reply.isRight)
            m_form.decisionValue->clear();
        m_form.decisionValue->selectAll();
        showReply(reply);
    }

    void answerPixel(Point pixel)
    {
        if (question() == Question::Value && m_practice) {
            m_form.feedback->setText(Tr::tr("Work out the value first. It chooses the pixel."));
            m_form.decisionValue->setFocus();
        }
        if (question() != Question::Pixel)
            return;
        const Practice::Reply reply = m_practice.value().answerPixel(pixel);
        m_lesson.set(&Lesson::View::wrongPixel,
                     reply.isRight ? std::nullopt : std::optional(pixel));
        m_lesson.setCurrent(m_practice.value().found());
        showReply(reply);
    }

    void showReply(const Practice::Reply &reply)
    {
        m_form.feedback->setText((reply.isRight ? "✓ " : "✗ ") + reply.explanation);
        ask();
    }

    void ask()
    {
        const Question asked = question();
        m_form.decisionValue->setVisible(asked == Question::Value);
        m_form.submit->setVisible(asked == Question::Value);
        m_form.keptGuess->setVisible(asked == Question::Pixel);
        m_form.movedGuess->setVisible(asked == Question::Pixel);
        m_form.givens->setVisible(m_practice || m_worked);
        if (m_worked) {
            m_form.givens->setText(
                formulaHtml(m_lesson.trace().description() + '\n' + m_lesson.figure().title()));
            m_form.question->setText(m_worked->prompt());
            return m_worked->isDone() ? m_form.newExercise->setFocus()
                                      : m_form.decisionValue->setFocus();
        }
        if (!m_practice) {
            m_form.question->setText(Tr::tr(
                "Choose a shape, or press New Exercise. Then work out each value, and the pixel or the point that follows from it."));
            return;
        }

        m_form.givens->setText(
            formulaHtml(m_lesson.trace().description() + '\n'
                        + asUnbrokenEquations(m_practice->givens()).replace("    ", ", ")));
        m_form.question->setText(m_practice->prompt());
        if (asked == Question::Value) {
            m_form.decisionValue->setFocus();
        } else if (asked == Question::Pixel) {
            m_form.keptGuess->setText(written(m_practice->choice().kept));
            m_form.movedGuess->setText(written(m_practice->choice().moved));
            m_form.keptGuess->setFocus();
        } else {
            m_form.newExercise->setFocus();
        }
    }

    Lesson &m_lesson;
    Ui::PracticePage m_form{};
    QList<Kind> m_kinds;                // one for each entry of the list
    std::optional<Exercise> m_exercise; // it lasts for as long as the lesson shows this
    std::optional<Practice> m_practice;
    std::optional<WorkedPractice> m_worked; // in its place, for a WorkedTrace
};

} // namespace

QWidget *createPracticePage(Lesson &lesson, PlotView &plot)
{
    return new PracticePage(lesson, plot);
}

} // namespace octant
