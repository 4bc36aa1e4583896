#pragma once

#include "document/palette.h"

#include <QListView>

namespace octant {

class PaletteModel;

/// A grid of swatches. The two drawing colours are marked in opposite corners.
class PaletteView : public QListView
{
    Q_OBJECT

public:
    explicit PaletteView(QWidget *parent = nullptr);

    void setColours(const Palette &colours, QRgb primary, QRgb secondary);

    QSize sizeHint() const override { return {170, 90}; }

signals:
    void chosen(QRgb colour, bool secondary);
    void editRequested();
    void moveRequested(int from, int to);

protected:
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    PaletteModel *m_model;
    int m_dragged = -1;
};

} // namespace octant
