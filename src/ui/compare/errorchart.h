#pragma once

#include <QWidget>

namespace octant {

class Lesson;

/// Each method's distance from the true line, step by step, against the band of half a pixel.
class ErrorChart : public QWidget
{
public:
    using QWidget::QWidget;

    void setLesson(Lesson &lesson);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    const Lesson *m_lesson = nullptr;
};

} // namespace octant
