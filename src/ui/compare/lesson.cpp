#include "ui/compare/lesson.h"

namespace octant {

Lesson::Lesson(QObject *parent) : QObject(parent)
{
    retrace(Figure::line({20, 10}, {30, 18}));
}

const Trace &Lesson::trace() const
{
    return comparison() ? comparison()->first() : std::get<Trace>(m_result);
}

void Lesson::setFigure(const Figure &figure)
{
    if (figure == this->figure())
        return;
    if (figure.shape != this->figure().shape)
        m_methods[0] = Method::usual(figure.shape, algorithmsFor(figure.shape).front());
    m_current = NoStep;
    retrace(figure);
}

void Lesson::setMethod(int which, const Method &method)
{
    if (std::exchange(m_methods.at(which), method) != method)
        retrace(figure());
}

void Lesson::setCurrent(int index)
{
    index = std::clamp(index, NoStep, trace().steps());
    if (std::exchange(m_current, index) != index)
        emit currentChanged();
}

void Lesson::retrace(Figure figure)
{
    emit aboutToChange();
    if (figure.shape == Shape::Line)
        m_result.emplace<Comparison>(figure, m_methods[0], m_methods[1]);
    else
        m_result = Trace::of(figure, m_methods[0]);
    m_current = std::min(m_current, trace().steps());
    m_view.wrongPixel.reset();
    emit changed();
    emit currentChanged();
}

} // namespace octant
