#pragma once

#include <QWidget>

namespace octant {

/// The eight octants around a point, with one of them lit.
class OctantWheel : public QWidget
{
    Q_OBJECT

public:
    explicit OctantWheel(QWidget *parent = nullptr);

    void setOctant(int octant, bool yUp);
    QSize sizeHint() const override;

signals:
    void chosen(int octant);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    int m_octant = 1;
    bool m_yUp = false;
};

} // namespace octant
