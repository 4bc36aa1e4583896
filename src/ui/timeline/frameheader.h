#pragma once

#include <QHeaderView>

namespace octant {

class Workspace;

/// The frames' numbers, under a band that shows the tags. Numbers are clicked to choose frames,
/// and dragged to move them.
class FrameHeader : public QHeaderView
{
public:
    FrameHeader(Workspace &workspace, QWidget *parent);

    static int heightFor(const QWidget &header) { return 2 * header.fontMetrics().height() + 3; }
    QSize sizeHint() const override { return {0, heightFor(*this)}; }

protected:
    void paintEvent(QPaintEvent *event) override;
    void paintSection(QPainter *painter, const QRect &rect, int frame) const override;

private:
    void choose(int frame);
    void carry(int from, int to);

    Workspace &m_workspace;
};

} // namespace octant
