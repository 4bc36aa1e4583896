#pragma once

#include "lesson/topics/clipping.h"

namespace octant {

/// What the ways of clipping a line have in common.
class LineClippingTrace : public ClippingTrace
{
public:
    QList<Fact> constants() const override;
    QList<SideValue> sideValues() const override;
    QString verdict() const override;
    Diagram givenDiagram() const override;
    Diagram finalDiagram() const override;

    /// The ends may be in either order, and one that is both may be written once.
    bool isOutcome(const QList<WrittenNumber> &numbers) const override;
    QString slipInOutcome(const QList<WrittenNumber> &numbers) const override;

protected:
    LineClippingTrace(const Figure &figure, const Method &method);

    const ExactPoint &from() const { return subject().at(0); }
    const ExactPoint &to() const { return subject().at(1); }

    /// The two ends of the part in the window, or none.
    const ExactPoints &visible() const { return m_visible; }
    QString visibleSentence() const;

    ExactPoints resultWith(const ExactWindow &window, CrossingRule rule) const override;
    bool areResult(const QList<WrittenNumber> &numbers, const ExactPoints &result) const override;

    /// "P₀" or "P₁"
    static Term endTerm(std::size_t end);
    static Term acceptTerm();
    static Term rejectTerm();

private:
    ExactPoints m_visible;
};

constexpr ClipEdges TopEdgeFirst{ClipEdge::Top, ClipEdge::Bottom, ClipEdge::Right, ClipEdge::Left};

Algorithm cohenSutherlandAlgorithm();
std::shared_ptr<const Trace> traceCohenSutherland(const Figure &figure, const Method &method);

Algorithm liangBarskyAlgorithm();
std::shared_ptr<const Trace> traceLiangBarsky(const Figure &figure, const Method &method);

/// Rounds the clipped ends and draws between them, beside the pixels of the whole line.
Algorithm clipThenRoundAlgorithm();
std::shared_ptr<const Trace> traceClipThenRound(const Figure &figure, const Method &method);

} // namespace octant
