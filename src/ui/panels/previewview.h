#pragma once

#include "document/framepicture.h"

#include <QWidget>

class QToolButton;

namespace octant {

class Player;
class Workspace;

/// The sprite at its real size, around the last change if it is too large. It can play by itself
/// while the user draws.
class PreviewView : public QWidget
{
public:
    explicit PreviewView(Workspace &workspace);

    QSize sizeHint() const override { return {96, 80}; }

protected:
    void paintEvent(QPaintEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void follow(const Region &changed);
    Rect shownPixels() const;

    Workspace &m_workspace;
    QToolButton *m_play;
    FramePicture m_playing;
    Point m_focus;
};

} // namespace octant
