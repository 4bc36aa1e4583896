#include "lesson/topics/clipline.h"

#include "support/tr.h"

#include <QRandomGenerator>

namespace octant {
namespace {

class LineClippingTopic : public ClippingTopic
{
public:
    QString key() const override { return "clip-line"; }
    QString name() const override { return Tr::tr("Line clipping"); }

    QList<Input> inputs() const override
    {
        QList<Input> all = ClippingTopic::inputs();
        for (const char *name : {"X0", "Y0", "X1", "Y1"})
            all.append({name, Input::Exact});
        return all;
    }

    QList<Example> examples() const override
    {
        const auto line = [this](Point from, Point to) {
            return figureOf({2, 2}, {12, 8}, {from, to});
        };
        return {{Tr::tr("Both ends outside"), line({-1, 5}, {15, 11})},
                {Tr::tr("One end inside"), line({5, 4}, {15, 9})},
                {Tr::tr("Four cuts"), line({-1, 0}, {15, 10})},
                {Tr::tr("Wholly inside"), line({4, 3}, {10, 7})},
                {Tr::tr("Rejected at once"), line({0, 9}, {10, 11})},
                {Tr::tr("Missing a corner"), line({-1, 6}, {4, 11})},
                {Tr::tr("Along an edge"), line({0, 8}, {14, 8})},
                {Tr::tr("Pixels that rounding moves"), line({0, 3}, {14, 6})}};
    }

    QString title(const Figure &figure) const override
    {
        return Tr::tr("Line from %1 to %2 in the window %3")
            .arg(written(figure.exactPoint(2)), written(figure.exactPoint(3)),
                 written(windowOf(figure)));
    }

    std::optional<Explained> explain(const CanvasGesture &gesture) const override
    {
        if (gesture.kind != CanvasGesture::Kind::Line)
            return {};
        return explainClipping(gesture);
    }

    QList<Algorithm> algorithms() const override
    {
        return {cohenSutherlandAlgorithm(), liangBarskyAlgorithm(), clipThenRoundAlgorithm()};
    }

    QString algorithmHelp() const override
    {
        return Tr::tr("clip-line takes cohen-sutherland, liang-barsky or clip-then-round.");
    }

    std::shared_ptr<const Trace> run(const Figure &figure, const Method &method) const override
    {
        if (method.algorithm() == liangBarskyAlgorithm().key())
            return traceLiangBarsky(figure, method);
        if (method.algorithm() == clipThenRoundAlgorithm().key())
            return traceClipThenRound(figure, method);
        return traceCohenSutherland(figure, method);
    }

    QStringList practiceKinds() const override
    {
        return {Tr::tr("One end outside"), Tr::tr("Both ends outside")};
    }

    Figure randomFigure(int kind, QRandomGenerator &random) const override
    {
        const int endsOutside = kind + 1;
        const Point min{random.bounded(1, 5), random.bounded(1, 5)};
        const Point max = min + Point{random.bounded(6, 11), random.bounded(4, 8)};
        const Rect window = Rect::spanning(min, max);
        const auto near = [&] {
            return Point{random.bounded(min.x - 4, max.x + 5),
                         random.bounded(min.y - 4, max.y + 5)};
        };
        while (true) {
            const QList ends{near(), near()};
            const auto inside =
                std::ranges::count_if(ends, [&](Point end) { return window.contains(end); });
            const bool isRejectedAtOnce =
                Rect::spanning(ends[0], ends[1]).intersected(window).isEmpty();
            if (ends.size() - inside == endsOutside && !isRejectedAtOnce)
                return figureOf(min, max, ends);
        }
    }
};

} // namespace

const Topic &lineClippingTopic()
{
    static const LineClippingTopic topic;
    return topic;
}

LineClippingTrace::LineClippingTrace(const Figure &figure, const Method &method)
    : ClippingTrace(figure, method), m_visible(liangBarskyRows(from(), to(), window()).result)
{
    setOutcome(Outcome::ofPoints(m_visible, Outcome::Form::ListOrNull));
}

QList<Fact> LineClippingTrace::constants() const
{
    return windowFacts() << Fact{"Δx", written(to().x - from().x)}
                         << Fact{"Δy", written(to().y - from().y)};
}

QList<WorkedTrace::SideValue> LineClippingTrace::sideValues() const
{
    const Fraction dx = to().x - from().x;
    const Fraction dy = to().y - from().y;
    QList<SideValue> values;
    if (dx != 0)
        values.append({{"m", "slope", "gradient", Tr::tr("slope"), "dy/dx", "Δy/Δx"}, dy / dx});
    if (dy != 0)
        values.append({{"1/m", "dx/dy", "Δx/Δy"}, dx / dy});
    return values;
}

QString LineClippingTrace::visibleSentence() const
{
    if (m_visible.isEmpty())
        return Tr::tr("No part of the line is in the window.");
    if (m_visible[0] == m_visible[1])
        return Tr::tr("Only the point %1 is in the window.").arg(written(m_visible[0]));
    return Tr::tr("The part from %1 to %2 is in the window.")
        .arg(written(m_visible[0]), written(m_visible[1]));
}

QString LineClippingTrace::verdict() const
{
    const bool isOwnOrder = method().algorithm() == cohenSutherlandAlgorithm().key();
    const int cuts =
        isOwnOrder ? steps()
                   : int(cohenSutherlandRounds(from(), to(), window(), TopEdgeFirst).size()) - 1;
    const auto ratios = std::ranges::count_if(liangBarskyRows(from(), to(), window()).rows,
                                              [](const ParameterRow &row) { return row.p != 0; });
    return visibleSentence() + ' '
           + Tr::tr("Both methods agree. Divisions: Cohen–Sutherland %1, Liang–Barsky %2.")
                 .arg(cuts)
                 .arg(ratios);
}

Diagram LineClippingTrace::givenDiagram() const
{
    Diagram diagram = windowDiagram();
    diagram.paths.append({plotted(subject()), Diagram::Tone::Given});
    diagram.dots = {{toPointF(from()), Diagram::Tone::Given, endTerm(0).label},
                    {toPointF(to()), Diagram::Tone::Given, endTerm(1).label}};
    return diagram;
}

Diagram LineClippingTrace::finalDiagram() const
{
    const bool isRejected = m_visible.isEmpty();
    const Diagram::Tone tone = isRejected ? Diagram::Tone::Fault : Diagram::Tone::First;
    Diagram diagram;
    diagram.paths = {
        {plotted(isRejected ? subject() : m_visible), tone, Diagram::Path::Stroke::Thick}};
    for (const ExactPoint &end : m_visible)
        diagram.dots.append({toPointF(end), tone, subject().contains(end) ? "" : written(end)});
    diagram.legend = {{tone, isRejected ? Tr::tr("Rejected") : Tr::tr("In the window")}};
    return diagram;
}

bool LineClippingTrace::isOutcome(const QList<WrittenNumber> &numbers) const
{
    return areResult(numbers, m_visible);
}

QString LineClippingTrace::slipInOutcome(const QList<WrittenNumber> &numbers) const
{
    QString slip = ClippingTrace::slipInOutcome(numbers);
    if (!slip.isEmpty() || numbers.size() != 2 * m_visible.size())
        return slip;

    // The slip may be in one end only, or not have been carried into the next cut.
    for (qsizetype end = 0; end < m_visible.size(); ++end) {
        for (const ClipEdge edge : LeftEdgeFirst) {
            const bool wasCutThere = window().isBeyond(subject()[end], edge)
                                     && window().depthOf(m_visible[end], edge) == 0;
            if (wasCutThere && slip.isEmpty())
                slip = slipInCrossing(from(), to(), edge, numbers.mid(2 * end, 2));
        }
    }
    return slip;
}

ExactPoints LineClippingTrace::resultWith(const ExactWindow &window, CrossingRule rule) const
{
    const OutcodeRound last =
        cohenSutherlandRounds(from(), to(), window, TopEdgeFirst, rule).back();
    if (last.outcome != OutcodeRound::Outcome::Accept)
        return {};
    return {last.ends[0], last.ends[1]};
}

bool LineClippingTrace::areResult(const QList<WrittenNumber> &numbers,
                                  const ExactPoints &result) const
{
    if (result.isEmpty())
        return numbers.isEmpty();
    return arePoints(numbers, result) || arePoints(numbers, {result[1], result[0]})
           || (result[0] == result[1] && arePoints(numbers, {result[0]}));
}

Term LineClippingTrace::endTerm(std::size_t end)
{
    return end == 0 ? Term{"p0", "P₀"} : Term{"p1", "P₁"};
}

Term LineClippingTrace::acceptTerm()
{
    return {"accept", Tr::tr("accept"), {"accepted", "visible"}};
}

Term LineClippingTrace::rejectTerm()
{
    return {"reject", Tr::tr("reject"), {"rejected", "invisible", "discard"}};
}

} // namespace octant
