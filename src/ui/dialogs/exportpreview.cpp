#include "ui/dialogs/exportpreview.h"

#include "ui/base/swatch.h"

#include <QPainter>

#include <cmath>

namespace octant {

void ExportPreview::setPicture(const QImage &picture, const QList<QRectF> &boxes)
{
    m_picture = picture;
    m_boxes = boxes;
    update();
}

void ExportPreview::paintEvent(QPaintEvent *event)
{
    constexpr int SmallestOutlined = 8; // screen pixels; outlines would hide smaller frames
    QFrame::paintEvent(event);
    if (m_picture.isNull())
        return;

    const double ratio = devicePixelRatioF();
    const QSize room = (contentsRect().size() - QSize(2, 2)) * ratio;
    const double fits = std::min(double(room.width()) / m_picture.width(),
                                 double(room.height()) / m_picture.height());
    const double zoom = fits >= 1 ? std::floor(fits) : fits;
    const QRect target({}, (m_picture.size() * zoom).expandedTo({1, 1}));
    const QSize spare = size() * ratio - target.size();

    QPainter painter(this);
    painter.scale(1 / ratio, 1 / ratio);
    painter.translate(QPoint(spare.width() / 2, spare.height() / 2));
    painter.fillRect(target, checkerBrush());
    painter.drawImage(target, m_picture);
    painter.setPen(QPen(palette().highlight(), 0));
    for (const QRectF &box : std::as_const(m_boxes)) {
        const QRect shown = QTransform::fromScale(zoom, zoom).mapRect(box).toRect();
        if (std::min(shown.width(), shown.height()) >= SmallestOutlined)
            painter.drawRect(shown.adjusted(0, 0, -1, -1));
    }
}

} // namespace octant
