#pragma once

#include <QWidget>

#include <array>

class QComboBox;
class QLabel;
class QLineEdit;

namespace octant {

class Lesson;

/// The lesson's shape and its numbers, to read and to type.
class FigureEditor : public QWidget
{
    Q_OBJECT

public:
    explicit FigureEditor(Lesson &lesson);

signals:
    /// What was typed cannot be traced. The lesson keeps its last figure.
    void refused(const QString &message);
    void accepted();

private:
    void showFigure();
    void readFigure();
    void changeShape(int index);

    Lesson &m_lesson;
    QComboBox *m_shape;
    std::array<QLineEdit *, 4> m_numbers{};
    std::array<QLabel *, 4> m_labels{};
};

} // namespace octant
