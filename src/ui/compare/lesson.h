#pragma once

#include "lesson/comparison.h"

#include <QObject>

#include <array>
#include <variant>

namespace octant {

/// What the compare panel is about: a figure, its methods and traces, and the step in focus.
class Lesson : public QObject
{
    Q_OBJECT

public:
    static constexpr int NoStep = -1;

    explicit Lesson(QObject *parent = nullptr);

    const Figure &figure() const { return trace().figure; }
    void setFigure(const Figure &figure);

    /// Method 0 is traced. Method 1 is compared with it, on lines.
    const Method &method(int which) const { return m_methods.at(which); }
    void setMethod(int which, const Method &method);

    /// Both last until aboutToChange(). Only a line has a comparison.
    const Trace &trace() const;
    const Comparison *comparison() const { return std::get_if<Comparison>(&m_result); }

    /// The index of the pixel in focus, or NoStep.
    int current() const { return m_current; }
    void setCurrent(int index);

signals:
    void aboutToChange();
    void changed();
    void currentChanged();

private:
    void retrace(Figure figure);

    std::array<Method, 2> m_methods{Method(), Method::usual(Shape::Line, Algorithm::Dda)};
    std::variant<Trace, Comparison> m_result;
    int m_current = NoStep;
};

} // namespace octant
