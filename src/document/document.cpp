#include "document/document.h"

#include "document/compositor.h"

namespace octant {

Document::Document(const Sprite &sprite, QObject *parent) : QObject(parent)
{
    m_state.sprite = sprite;
    m_state.layer = sprite.layerCount() - 1;
    m_committed = m_state;
}

const QImage &Document::picture(Rect needed)
{
    if (m_picture.size() != sprite().size) {
        m_picture = blankImage(sprite().size);
        m_stale = Region(sprite().bounds());
    }
    const Region due = m_stale.clippedTo(needed.intersected(sprite().bounds()));
    composite(sprite(), m_state.frame, due, m_picture);
    m_stale = m_stale.subtracted(due);
    return m_picture;
}

void Document::edit(const QString &text, const std::function<void(State &)> &change)
{
    settle();
    State next = m_state;
    change(next);
    preview(next);
    commit(text);
}

void Document::preview(const State &state, const std::optional<Region> &changed)
{
    const Region region =
        changed ? *changed : visibleChanges(sprite(), m_state.frame, state.sprite, state.frame);
    m_state = state;
    m_stale = m_stale.united(region);
    emit pixelsChanged(region);
}

bool Document::commit(const QString &text)
{
    const bool changesSprite = m_state.sprite != m_committed.sprite;
    if (changesSprite)
        m_history.push(text, m_committed, m_state, changesSprite);
    m_committed = m_state;
    emit changed();
    return changesSprite;
}

void Document::rollback()
{
    preview(m_committed);
}

void Document::undo()
{
    settle();
    goTo(m_history.position() - 1);
}

void Document::redo()
{
    settle();
    goTo(m_history.position() + 1);
}

void Document::goTo(int position)
{
    settle();
    if (position >= 0 && position <= int(m_history.steps().size())
        && position != m_history.position())
        adopt(m_history.goTo(position));
}

void Document::markSaved(const FileOrigin &origin)
{
    m_origin = origin;
    m_savedVersion = m_history.spriteVersion();
    emit changed();
}

void Document::adopt(const State &state)
{
    m_committed = state;
    preview(state);
    emit changed();
}

} // namespace octant
