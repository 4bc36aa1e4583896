#include "lesson/topics/clippolygon.h"

#include "support/tr.h"

#include <QJsonArray>

namespace octant {
namespace {

// For each choice of the convention.
constexpr std::array PolygonPassOrders{
    LeftEdgeFirst, ClipEdges{ClipEdge::Left, ClipEdge::Top, ClipEdge::Right, ClipEdge::Bottom},
    ClipEdges{ClipEdge::Left, ClipEdge::Bottom, ClipEdge::Right, ClipEdge::Top}};

Convention passOrderConvention()
{
    return {"passes",
            Tr::tr("Passes"),
            {"lrbt", "ltrb", "lbrt"},
            {Tr::tr("edges left–right–bottom–top"), Tr::tr("clockwise from the left"),
             Tr::tr("anticlockwise from the left")}};
}

Convention onEdgeConvention()
{
    return {"on-edge",
            Tr::tr("On an edge"),
            {"inside", "outside"},
            {Tr::tr("the boundary is inside"), Tr::tr("the boundary is outside")}};
}

Convention firstSideConvention()
{
    return {"first-side",
            Tr::tr("First side"),
            {"last", "first"},
            {Tr::tr("from the last vertex"), Tr::tr("from the first vertex")}};
}

PassRules passRulesOf(const Method &method)
{
    return {.order = PolygonPassOrders.at(method.choice(passOrderConvention().key)),
            .boundaryIsInside = method.choice(onEdgeConvention().key) == 0,
            .beginsFromLast = method.choice(firstSideConvention().key) == 0};
}

// A table for each pass, with a row for each side, and then one that sums up the passes.
class SutherlandHodgmanTrace : public ClippingTrace
{
public:
    SutherlandHodgmanTrace(const Figure &figure, const Method &method)
        : ClippingTrace(figure, method), m_rules(passRulesOf(method)),
          m_passes(sutherlandHodgmanPasses(subject(), window(), m_rules))
    {
        for (const PolygonPass &pass : m_passes)
            addPass(pass);

        addTable("passes", Tr::tr("After each pass"),
                 {{"edge", Tr::tr("Edge"), Column::Use::Label, edgeTerms()},
                  {"vertices", Tr::tr("Vertices"), Column::Use::Shown}});
        for (const PolygonPass &pass : m_passes) {
            m_places.push_back({&pass});
            addRow({edgeTerm(pass.edge), pass.output},
                   Tr::tr("The %1 edge leaves %2.")
                       .arg(edgeTerm(pass.edge).label, writtenOrNothing(pass.output)));
        }
        setOutcome(Outcome::ofPoints(result()));
    }

    QList<Fact> constants() const override { return windowFacts(); }

    QStringList rules() const override
    {
        return {
            Tr::tr(
                "For each side S → P, output the crossing if there is one, and then P if it is inside"),
            "y = y₀ + (x − x₀)·Δy / Δx;  x = x₀ + (y − y₀)·Δx / Δy"};
    }

    QList<CodeLine> pseudocodeAt(int index) const override
    {
        enum Line { Passes, Sides, FirstCase, HandOn = FirstCase + 4 };
        QStringList edges;
        for (const ClipEdge edge : m_rules.order)
            edges.append(edgeTerm(edge).key);
        const PassSide *side = m_places.at(index).side;
        return codeLighting({"for " + edges.join(", ") + ':',
                             QString("    for each side S → P, from the %1 vertex:")
                                 .arg(m_rules.beginsFromLast ? "last" : "first"),
                             "        in → in: output P", "        in → out: output crossing",
                             "        out → in: output crossing, P",
                             "        out → out: output nothing", "    polygon = output"},
                            {side ? FirstCase + int(caseOf(*side)) : int(HandOn)});
    }

    Derivation derivation() const override
    {
        const auto crossing = std::ranges::find_if(m_places, &Place::hasCrossing);
        if (crossing == m_places.end())
            return {};
        return crossingDerivation(crossing->side->from, crossing->side->to, crossing->pass->edge);
    }

    QString stepCaption() const override
    {
        return Tr::tr("Green is the polygon that this pass was given, orange the edge and the side "
                      "at hand, and blue the output so far.");
    }

    QString verdict() const override
    {
        if (result().isEmpty())
            return Tr::tr("No part of the polygon is in the window.");
        if (cornersOf(result()).size() < 3)
            return Tr::tr("What is left has no area: %1.").arg(written(result()));
        return Tr::tr("The clipped polygon is %1.").arg(written(result()));
    }

    QString remark() const override
    {
        if (!hasOverlapAlongEdge())
            return {};
        return Tr::tr("The result runs both ways along an edge of the window. The method always "
                      "gives one polygon, so separate parts stay joined there.");
    }

    Diagram givenDiagram() const override
    {
        Diagram diagram = windowDiagram();
        diagram.paths.append({plotted(subject()), Diagram::Tone::Given, Diagram::Path::Stroke::Thin,
                              Diagram::Path::Form::Closed});
        return diagram;
    }

    Diagram diagramAt(int index) const override
    {
        const auto [pass, side] = m_places.at(index);
        Diagram diagram = side ? Diagram() : shaded(pass->output);
        diagram.paths.append(edgePath(pass->edge, Diagram::Tone::Second));
        if (!side)
            return diagram;

        ExactPoints output;
        for (const PassSide &done : std::span(pass->sides.data(), side + 1))
            output += done.output;
        using enum Diagram::Path::Stroke;
        diagram.paths.append(
            {plotted(pass->input), Diagram::Tone::Third, Thin, Diagram::Path::Form::Shaded});
        diagram.paths.append({plotted(output), Diagram::Tone::First, Thick});
        diagram.paths.append({plotted({side->from, side->to}), Diagram::Tone::Second, Thick});
        diagram.dots = {{toPointF(side->from), Diagram::Tone::Second, "S"},
                        {toPointF(side->to), Diagram::Tone::Second, "P"}};
        for (const ExactPoint &vertex : output)
            diagram.dots.append({toPointF(vertex), Diagram::Tone::First});
        return diagram;
    }

    Diagram finalDiagram() const override { return shaded(result()); }

    bool isOutcome(const QList<WrittenNumber> &numbers) const override
    {
        return areResult(numbers, result());
    }

    bool hasSelfContainedRows() const override { return true; }

    QString slipInCell(int index, int column, const QList<WrittenNumber> &numbers) const override
    {
        const Place &place = m_places.at(index);
        const QString &key = tables().at(rows().at(index).table).columns.at(column).key;
        if (key != "output" || !place.hasCrossing())
            return {};
        const PassSide &side = *place.side;
        if (side.toIsInside && arePoints(numbers, {side.output.first()}))
            return Tr::tr("A side that comes in gives its end as well as the crossing.");
        return slipInCrossing(side.from, side.to, place.pass->edge, numbers.mid(0, 2));
    }

    QJsonObject moreJson() const override
    {
        return {{"corners", StepValue(cornersOf(result())).json()}};
    }

protected:
    ExactPoints resultWith(const ExactWindow &window, CrossingRule rule) const override
    {
        PassRules rules = m_rules;
        rules.crossing = rule;
        return sutherlandHodgmanPasses(subject(), window, rules).back().output;
    }

    bool areResult(const QList<WrittenNumber> &numbers, const ExactPoints &result) const override
    {
        // Other orders of the passes leave other vertices along the boundary.
        ExactPoints others;
        for (const ClipEdges &order : PolygonPassOrders)
            others += sutherlandHodgmanPasses(subject(), window(), {order}).back().output;
        return isSamePolygon(numbers, result, others, window());
    }

private:
    enum class Case { InIn, InOut, OutIn, OutOut };

    // What a row is about. One that sums up a pass has no side.
    struct Place
    {
        const PolygonPass *pass = nullptr;
        const PassSide *side = nullptr;

        bool hasCrossing() const { return side && side->fromIsInside != side->toIsInside; }
    };

    static Case caseOf(const PassSide &side)
    {
        if (side.fromIsInside)
            return side.toIsInside ? Case::InIn : Case::InOut;
        return side.toIsInside ? Case::OutIn : Case::OutOut;
    }

    // In the order of Case.
    static QList<Term> caseTerms()
    {
        return {
            {"in-in", Tr::tr("in → in"), {"in in", "in->in", "in to in", "ii"}},
            {"in-out", Tr::tr("in → out"), {"in out", "in->out", "in to out", "io", "leaving"}},
            {"out-in", Tr::tr("out → in"), {"out in", "out->in", "out to in", "oi", "entering"}},
            {"out-out", Tr::tr("out → out"), {"out out", "out->out", "out to out", "oo"}}};
    }

    static Diagram shaded(const ExactPoints &polygon)
    {
        Diagram diagram;
        diagram.paths = {{plotted(polygon), Diagram::Tone::First, Diagram::Path::Stroke::Thick,
                          Diagram::Path::Form::Shaded}};
        for (const ExactPoint &vertex : polygon)
            diagram.dots.append({toPointF(vertex), Diagram::Tone::First});
        diagram.legend = {{Diagram::Tone::First, Tr::tr("Clipped polygon")}};
        return diagram;
    }

    const ExactPoints &result() const { return m_passes.back().output; }

    void addPass(const PolygonPass &pass)
    {
        const Term edge = edgeTerm(pass.edge);
        addTable(edge.key,
                 Tr::tr("The %1 edge, %2 = %3")
                     .arg(edge.label, isUpright(pass.edge) ? "x" : "y",
                          written(window().limitOf(pass.edge))),
                 {{"from", "S", Column::Use::Shown},
                  {"to", "P", Column::Use::Shown},
                  {"case", Tr::tr("Case"), Column::Use::Asked, caseTerms()},
                  {"output", Tr::tr("Output")}});
        for (const PassSide &side : pass.sides) {
            m_places.push_back({&pass, &side});
            addRow({side.from, side.to, caseTerms().at(int(caseOf(side))), side.output},
                   sideSentence(side, pass.edge));
        }
    }

    QString sideSentence(const PassSide &side, ClipEdge edge) const
    {
        const QString from = written(side.from);
        const QString to = written(side.to);
        if (caseOf(side) == Case::InIn)
            return Tr::tr("%1 and %2 are both inside, so output the second.").arg(from, to);
        if (caseOf(side) == Case::OutOut)
            return Tr::tr("%1 and %2 are both outside, so output nothing.").arg(from, to);
        const QString sentence =
            side.toIsInside
                ? Tr::tr("From %1 to %2 the side comes in, at %3. Output the crossing and the end.")
                : Tr::tr("From %1 to %2 the side goes out, at %3. Output the crossing.");
        return sentence.arg(from, to, crossingWorking(side.from, side.to, edge));
    }

    bool hasOverlapAlongEdge() const
    {
        const ExactPoints corners = cornersOf(result());
        if (corners.size() < 3)
            return false;
        for (const ClipEdge edge : LeftEdgeFirst) {
            const auto along = isUpright(edge) ? &ExactPoint::y : &ExactPoint::x;
            std::vector<std::pair<Fraction, Fraction>> runs;
            for (qsizetype i = 0; i < corners.size(); ++i) {
                const ExactPoint &a = corners[i];
                const ExactPoint &b = corners[(i + 1) % corners.size()];
                if (window().depthOf(a, edge) == 0 && window().depthOf(b, edge) == 0)
                    runs.emplace_back(std::minmax(a.*along, b.*along));
            }
            std::ranges::sort(runs);
            const auto overlap = [](const auto &a, const auto &b) { return b.first < a.second; };
            if (std::ranges::adjacent_find(runs, overlap) != runs.end())
                return true;
        }
        return false;
    }

    PassRules m_rules;
    std::vector<PolygonPass> m_passes;
    std::vector<Place> m_places; // for each row, pointing into m_passes
};

} // namespace

Algorithm sutherlandHodgmanAlgorithm()
{
    return {Tr::tr("Sutherland–Hodgman"),
            Method("sutherland-hodgman"),
            {passOrderConvention(), onEdgeConvention(), firstSideConvention()},
            false};
}

std::shared_ptr<const Trace> traceSutherlandHodgman(const Figure &figure, const Method &method)
{
    return std::make_shared<SutherlandHodgmanTrace>(figure, method);
}

} // namespace octant
