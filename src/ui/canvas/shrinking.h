#pragma once

#include "raster/geometry.h"

#include <QImage>

#include <span>
#include <vector>

namespace octant {

/// Puts in \a means the mean of each block of \a pixels, which are one row of blocks \a reduction
/// wide, so that a thin line never falls between samples. \a sums is scratch.
void shrinkRow(const QImage &picture, Rect pixels, int reduction, std::span<QRgb> means,
               std::vector<quint32> &sums);

} // namespace octant
