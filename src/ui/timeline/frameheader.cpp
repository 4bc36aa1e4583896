#include "ui/timeline/frameheader.h"

#include "ui/panels/swatch.h"
#include "ui/workspace.h"

#include <QPainter>

namespace octant {

FrameHeader::FrameHeader(Workspace &workspace, QWidget *parent)
    : QHeaderView(Qt::Horizontal, parent), m_workspace(workspace)
{
    setSectionResizeMode(Fixed);
    setSectionsClickable(true);
    setSectionsMovable(true);
    connect(&workspace, &Workspace::changed, viewport(), qOverload<>(&QWidget::update));
}

void FrameHeader::paintSection(QPainter *painter, const QRect &rect, int frame) const
{
    const bool current = frame == m_workspace.state().frame;
    const QRect box = rect.adjusted(0, rect.height() / 2, -1, 0);
    painter->fillRect(box, current ? palette().highlight() : palette().button());
    painter->setPen((current ? palette().highlightedText() : palette().buttonText()).color());
    painter->drawText(box, Qt::AlignCenter, QString::number(frame + 1));
}

void FrameHeader::paintEvent(QPaintEvent *event)
{
    QHeaderView::paintEvent(event);

    // Longer tags first, so that those inside them show.
    QList<Tag> tags = m_workspace.sprite().tags;
    std::ranges::stable_sort(tags, {}, [](const Tag &tag) { return tag.from - tag.to; });
    QPainter painter(viewport());
    for (const Tag &tag : std::as_const(tags)) {
        const int left = sectionViewportPosition(tag.from);
        const QRect box =
            QRect(left, 0, (tag.to - tag.from + 1) * defaultSectionSize() - 1, height() / 2 - 1)
            & viewport()->rect();
        const QString text = QStringLiteral("→←↔↔").at(int(tag.direction)) + (' ' + tag.name);
        painter.fillRect(box, QColor(tag.colour));
        painter.setPen(contrastTo(tag.colour));
        painter.drawText(box.adjusted(2, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                         fontMetrics().elidedText(text, Qt::ElideRight, box.width() - 2));
    }
}

} // namespace octant
