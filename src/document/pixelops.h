#pragma once

#include "document/bitmap.h"
#include "document/blend.h"

#include <functional>

namespace octant {

enum class Turn { FlipHorizontal, FlipVertical, Clockwise, Anticlockwise, Half };

/// Where \a box is after a turn that keeps its top left corner in place.
Rect turnedBox(Rect box, Turn turn);

/// Turns all of \a pixels as if \a box were being turned into turnedBox().
Bitmap turned(const Bitmap &pixels, Rect box, Turn turn);
Region turned(const Region &region, Turn turn);

/// \a pixels stretched as a canvas is from one size to another, by nearest neighbour.
Bitmap rescaled(const Bitmap &pixels, QSize from, QSize to);

/// A canvas of \a pixels in an image of \a size. Lines one pixel thin survive up to a sixfold
/// reduction, and the time does not grow beyond it.
QImage thumbnailOf(const Bitmap &pixels, QSize canvas, QSize size);

/// An ARGB32 image whose alpha was never filled in becomes opaque. Any other stays as it is.
QImage opaqueIfBlank(QImage image);

/// Only the pixels in \a region.
Bitmap cutOut(const Bitmap &pixels, const Region &region);

Bitmap blended(Bitmap under, const Bitmap &above, int opacity = 255,
               BlendMode mode = BlendMode::Normal);

/// Replaces each visible pixel's colour. Tiles that keep theirs stay shared.
Bitmap recoloured(const Bitmap &pixels, const std::function<QRgb(QRgb)> &replace);

/// The pixels of \a box in which no channel is further than \a tolerance from \a colour.
Region alike(const Bitmap &pixels, Rect box, QRgb colour, int tolerance);

} // namespace octant
