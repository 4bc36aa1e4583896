#pragma once

#include "document/qtgeometry.h"

#include <QPointF>

namespace octant {

/// A whole number of device pixels to each image pixel, or the reverse: 1/16 to 128.
class Zoom
{
public:
    static constexpr int MostMagnified = 128;
    static constexpr int MostReduced = 16;

    constexpr Zoom() = default;
    static Zoom magnified(int times) { return {std::clamp(times, 1, MostMagnified), 1}; }
    static Zoom reduced(int times) { return {1, std::clamp(times, 1, MostReduced)}; }

    /// The greatest zoom at which \a image fits into \a room.
    static Zoom fitting(QSize image, QSize room);

    /// The zoom that many stops further in, or out if negative.
    Zoom stepped(int stops) const;

    int magnification() const { return m_magnification; }
    int reduction() const { return m_reduction; }
    double factor() const { return double(m_magnification) / m_reduction; }

    friend bool operator==(Zoom, Zoom) = default;

private:
    constexpr Zoom(int magnification, int reduction)
        : m_magnification(magnification), m_reduction(reduction)
    {}

    int m_magnification = 1;
    int m_reduction = 1;
};

/// The one mapping between image pixels and the canvas's device pixels.
struct ViewTransform
{
    Zoom zoom;
    QPoint origin; ///< where the image's top left corner is

    QPointF toImage(QPointF device) const { return (device - origin) / zoom.factor(); }
    QPointF toDevice(QPointF image) const { return image * zoom.factor() + origin; }

    /// The device pixels that show any of \a pixels.
    QRect toDevice(Rect pixels) const;

    /// The image pixels that any of \a device shows.
    Rect toImage(const QRect &device) const;

    /// The transform at another zoom that shows the same image point at \a anchor.
    ViewTransform zoomedAt(Zoom next, QPointF anchor) const;

    friend bool operator==(const ViewTransform &, const ViewTransform &) = default;
};

} // namespace octant
