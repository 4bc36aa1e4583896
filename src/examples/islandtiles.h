#pragma once

#include <QHash>
#include <QImage>

namespace octant::examples {

inline constexpr int IslandTileSide = 8;

/// The pieces of the islands, by the sign that stands for each in a map. A piece is one tile, or
/// a block of several.
QHash<char, QImage> islandPieces();

} // namespace octant::examples
