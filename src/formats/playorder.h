#pragma once

#include "document/frames.h"
#include "document/tag.h"
#include "support/result.h"

namespace octant {

/// \a frames in the order of playing, with each tag that lies within them in its direction and
/// as often as it repeats. A tag without end plays once, which for ping-pong is there and back.
Result<QList<int>> playOrder(QList<Tag> tags, FrameRange frames);

} // namespace octant
