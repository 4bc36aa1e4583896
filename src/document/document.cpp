#include "document/document.h"

namespace octant {

Document::Document(int id, const Sprite &sprite, QObject *parent) : QObject(parent), m_id(id)
{
    m_state.sprite = sprite;
    m_state.layer = sprite.layerCount() - 1;
    while (m_state.layer > 0 && !m_state.checkEditable())
        --m_state.layer;
    m_committed = m_state;
    m_picture.show(sprite, 0);
}

void Document::setCurrent(int layer, int frame, int reach)
{
    settle();
    State next = m_state;
    next.layer = std::clamp(layer, 0, sprite().layerCount() - 1);
    next.frame = std::clamp(frame, 0, sprite().frameCount() - 1);
    next.reach = std::clamp(frame + reach, 0, sprite().frameCount() - 1) - next.frame;
    if (next.layer != m_state.layer || next.frame != m_state.frame || next.reach != m_state.reach)
        adopt(next);
}

void Document::extendTo(int frame)
{
    setCurrent(m_state.layer, frame, m_state.frame + m_state.reach - frame);
}

Status Document::edit(const QString &text, const std::function<Status(State &)> &change)
{
    settle();
    State next = m_state;
    Status status = change(next);
    if (status) {
        preview(next);
        commit(text);
    }
    return status;
}

void Document::preview(const State &state, const std::optional<Region> &changed)
{
    m_state = state;
    emit pixelsChanged(m_picture.show(m_state.sprite, m_state.frame, changed));
}

bool Document::commit(const QString &text)
{
    const bool changesSprite = m_state.sprite != m_committed.sprite;
    const bool isStep = changesSprite || m_state.selection != m_committed.selection;
    if (isStep)
        m_history.push(text, m_committed, m_state, changesSprite);
    m_committed = m_state;
    emit changed();
    return isStep;
}

void Document::amend()
{
    const History::Step last = m_history.steps().at(m_history.position() - 1);
    m_history.goTo(m_history.position() - 1);
    m_history.push(last.text, last.before, m_state, true);
    m_committed = m_state;
    emit changed();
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

void Document::markUnsaved()
{
    m_savedVersion.reset();
    emit changed();
}

void Document::adopt(const State &state)
{
    m_committed = state;
    preview(state);
    emit changed();
}

} // namespace octant
