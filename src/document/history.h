#pragma once

#include "document/state.h"

#include <deque>

namespace octant {

/// The undo list. A step holds the states before and after it, which share all that it left
/// alone. The oldest steps go when the rest exceed a budget in bytes, which QUndoStack cannot do.
class History
{
public:
    struct Step
    {
        QString text;
        State before;
        State after;
        qint64 bytes = 0;
        quint64 id = 0;           ///< unique in this history
        quint64 spriteBefore = 0; ///< equal numbers stand for equal sprites
        quint64 spriteAfter = 0;
    };

    static constexpr qint64 DefaultBudget = qint64(1) << 30;

    explicit History(qint64 budget = DefaultBudget) : m_budget(budget) {}

    /// Adds a step after the current position, and forgets those that were undone.
    void push(const QString &text, const State &before, const State &after, bool changesSprite);

    const std::deque<Step> &steps() const { return m_steps; }

    /// How many steps are done.
    int position() const { return m_position; }
    bool canUndo() const { return m_position > 0; }
    bool canRedo() const { return m_position < int(m_steps.size()); }

    /// The id of the newest step that is done, or 0.
    quint64 lastStep() const { return canUndo() ? m_steps[m_position - 1].id : 0; }

    /// Moves to another position, and returns the state there.
    const State &goTo(int position);

    /// Changes exactly when the sprite does.
    quint64 spriteVersion() const { return m_spriteVersion; }

    /// The pixel memory that the steps keep alive.
    qint64 bytes() const { return m_bytes; }

private:
    std::deque<Step> m_steps;
    int m_position = 0;
    qint64 m_budget;
    qint64 m_bytes = 0;
    quint64 m_lastId = 0;
    quint64 m_spriteVersion = 0;
};

} // namespace octant
