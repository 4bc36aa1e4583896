#pragma once

#include "document/sprite.h"
#include "tools/settings.h"

#include <QListView>

namespace octant {

class PaletteModel;

/// A grid of swatches. The two drawing colours are marked in opposite corners, and the transparent
/// entry with a dot. Shift chooses a run of entries. The swatches are as large as there is room
/// for.
class PaletteView : public QListView
{
    Q_OBJECT

public:
    explicit PaletteView(QWidget *parent = nullptr);

    void showPalette(const Sprite &sprite, const ToolSettings &settings);

    QSize sizeHint() const override { return {170, 90}; }

signals:
    void chosen(bool secondary, QRgb colour, int entry);
    void rangeChosen(const QList<int> &entries);
    void editRequested();
    void moveRequested(int from, int to);

protected:
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void chooseRange(int from, int to);
    void fitSwatches();

    PaletteModel *m_model;
    int m_dragged = -1;
    std::optional<int> m_rangeStart; // while a range is being dragged out
};

} // namespace octant
