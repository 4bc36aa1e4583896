#pragma once

#include "document/sprite.h"

class QWidget;

namespace octant {

std::optional<Tag> askTag(QWidget *parent, Tag tag, int frameCount);

} // namespace octant
