#pragma once

#include <QGradient>
#include <QSlider>

namespace octant {

/// A horizontal slider whose track shows the colour that each position gives.
class GradientSlider : public QSlider
{
public:
    using QSlider::QSlider;

    void setStops(const QGradientStops &stops);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    QRect track() const { return rect().adjusted(3, 2, -3, -2); }

    QGradientStops m_stops;
};

} // namespace octant
