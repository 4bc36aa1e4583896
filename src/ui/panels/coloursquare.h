#pragma once

#include <QWidget>

namespace octant {

/// Saturation across and value up, for one hue.
class ColourSquare : public QWidget
{
    Q_OBJECT

public:
    using QWidget::QWidget;

    void setColour(const QColor &colour);

signals:
    void picked(float saturation, float value);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    QColor m_colour;
};

} // namespace octant
