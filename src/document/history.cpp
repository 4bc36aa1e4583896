#include "document/history.h"

namespace octant {
namespace {

qint64 bytesOnlyIn(const Sprite &before, const Sprite &after)
{
    qint64 bytes = 0;
    for (int i = 0; i < before.layerCount(); ++i) {
        const QList<Cel> &cels = before.layers[i].cels;
        if (std::ranges::any_of(after.layers,
                                [&](const Layer &layer) { return layer.cels.isSharedWith(cels); }))
            continue;
        // Frames may have been added or removed, so a cel is looked for at both ends' distance.
        const QList<Cel> kept = after.layers.value(i).cels;
        bytes += cels.size() * qint64(sizeof(Cel));
        for (qsizetype frame = 0; frame < cels.size(); ++frame) {
            const Bitmap &pixels = cels[frame].pixels;
            if (!pixels.isCopyOf(kept.value(frame + kept.size() - cels.size()).pixels))
                bytes += pixels.bytesNotIn(kept.value(frame).pixels);
        }
    }
    return bytes;
}

} // namespace

void History::push(const QString &text, const State &before, const State &after, bool changesSprite)
{
    while (canRedo()) {
        m_bytes -= m_steps.back().bytes;
        m_steps.pop_back();
    }
    ++m_lastId;
    m_steps.push_back({text, before, after, bytesOnlyIn(before.sprite, after.sprite), m_lastId,
                       m_spriteVersion, changesSprite ? m_lastId : m_spriteVersion});
    m_bytes += m_steps.back().bytes;
    m_spriteVersion = m_steps.back().spriteAfter;

    while (m_bytes > m_budget && m_steps.size() > 1) {
        m_bytes -= m_steps.front().bytes;
        m_steps.pop_front();
    }
    m_position = int(m_steps.size());
}

const State &History::goTo(int position)
{
    const bool undoing = position < m_position;
    const Step &step = m_steps.at(undoing ? position : position - 1);
    m_position = position;
    m_spriteVersion = undoing ? step.spriteBefore : step.spriteAfter;
    return undoing ? step.before : step.after;
}

} // namespace octant
