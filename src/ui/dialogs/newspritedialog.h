#pragma once

#include "document/sprite.h"

class QWidget;

namespace octant {

/// Asks for a size and a background, of which \a secondary is one choice.
std::optional<Sprite> askNewSprite(QWidget *parent, QSize suggestion, QRgb secondary);

} // namespace octant
