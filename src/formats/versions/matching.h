#pragma once

#include "document/sprite.h"
#include <QSet>

namespace octant {

/// Which items of an earlier list are which of a later one.
class ItemMatching
{
public:
    ItemMatching(qsizetype countBefore, qsizetype countAfter)
        : m_after(countBefore), m_before(countAfter)
    {}

    int countBefore() const { return int(m_after.size()); }
    int countAfter() const { return int(m_before.size()); }

    /// Nothing for an item that was removed, or added.
    std::optional<int> afterOf(int before) const { return m_after[before]; }
    std::optional<int> beforeOf(int after) const { return m_before[after]; }

    void pair(int before, int after);

    /// Pairs, in their order, items that are still free and have the same key. An empty key
    /// matches nothing.
    void pairByKey(const QStringList &keysBefore, const QStringList &keysAfter);

    /// The fewest later items that, taken out, leave all pairs in their earlier order.
    QSet<int> moved() const;

private:
    QList<std::optional<int>> m_after;
    QList<std::optional<int>> m_before;
};

/// A sprite with what matching needs to know of it, worked out once.
struct SpriteVersion
{
    explicit SpriteVersion(const Sprite &from);

    Sprite sprite;
    QStringList labels;      ///< of the layers
    QList<QStringList> cels; ///< the celTexts() of each layer
};

/// By name, or else by what they hold.
ItemMatching matchLayers(const SpriteVersion &before, const SpriteVersion &after);

/// So that as little as possible is left to report. \a layers is from matchLayers().
ItemMatching matchFrames(const SpriteVersion &before, const SpriteVersion &after,
                         const ItemMatching &layers);

} // namespace octant
