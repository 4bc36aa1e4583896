#pragma once

#include <QFrame>

namespace octant {

/// Shows a picture as large as fits, in whole screen pixels where it can, with boxes drawn on it.
class ExportPreview : public QFrame
{
public:
    using QFrame::QFrame;

    /// \a boxes are in the pixels of \a picture. A null picture shows nothing.
    void setPicture(const QImage &picture, const QList<QRectF> &boxes = {});

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QImage m_picture;
    QList<QRectF> m_boxes;
};

} // namespace octant
