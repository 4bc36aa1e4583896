#include "document/framepicture.h"

#include "document/compositor.h"

namespace octant {

Region FramePicture::show(const Sprite &sprite, int frame, const std::optional<Region> &changed)
{
    Region stale = changed ? *changed : visibleChanges(m_sprite, m_frame, sprite, frame);
    m_stale = sprite.size == m_sprite.size ? m_stale.united(stale) : stale;
    m_sprite = sprite;
    m_frame = frame;
    return stale;
}

const QImage &FramePicture::image(Rect needed)
{
    if (m_image.size() != m_sprite.size) {
        m_image = blankImage(m_sprite.size);
        m_stale = Region(m_sprite.bounds());
    }
    const Region due = m_stale.clippedTo(needed);
    composite(m_sprite, m_frame, due, m_image);
    m_stale = m_stale.subtracted(due);
    return m_image;
}

} // namespace octant
