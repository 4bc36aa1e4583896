#include "lesson/pseudocode.h"

#include "lesson/story.h"

namespace octant {
namespace {

// A loop that makes one choice a round. Every method but DDA has this form.
struct Loop
{
    QString setUp;
    QString head;
    QString keepTest;
    QString keep;
    QString step;
};

constexpr QStringView DdaCount = u"n = max(|Δx|, |Δy|)";
constexpr QStringView DdaStep = u"x += Δx / n; y += Δy / n";

enum class Branch { None, SetUp, Keep, Step };

QList<CodeLine> linesOf(const Loop &loop, Branch branch)
{
    return {{loop.setUp, branch == Branch::SetUp},
            {loop.head, false},
            {"  if " + loop.keepTest + ": " + loop.keep, branch == Branch::Keep},
            {"  else: " + loop.step, branch == Branch::Step},
            {"  plot(x, y)", false}};
}

QString movement(Point step)
{
    return QString(step.x != 0 ? "x " : "y ") + (step.x + step.y > 0 ? "+= 1" : "−= 1");
}

Loop lineLoop(const Trace &trace)
{
    const Line line = trace.line();
    const bool steep = line.isSteep();
    const bool tiesStep = trace.method.tie == Tie::Step;
    const QString small = steep ? "|Δx|" : "|Δy|";
    const QString large = steep ? "|Δy|" : "|Δx|";
    const QString head = QString("repeat %1 times: %2").arg(large, movement(line.majorStep()));
    const QString step = movement(line.minorStep());
    const QString below = tiesStep ? " < 0" : " ≤ 0";

    if (trace.method.algorithm == Algorithm::Bresenham) {
        return {QString("p = 2%1 − %2; plot(x, y)").arg(small, large), head, 'p' + below,
                "p += 2" + small, QString("%1; p += 2%2 − 2%3").arg(step, small, large)};
    }
    if (trace.method.algorithm == Algorithm::TwoPoint) {
        const QString other = QString(steep ? "x %1, y" : "x, y %1")
                                  .arg(added(line.minorStep().x + line.minorStep().y));
        return {"plot(x, y)", head + QString("; d = |f(x, y)| − |f(%1)|").arg(other), 'd' + below,
                steep ? "x = x" : "y = y", step};
    }
    if (steep)
        return {"d = A/2 + B; plot(x, y)", head, tiesStep ? "d > 0" : "d ≥ 0", "d += B",
                step + "; d += A + B"};
    return {"d = A + B/2; plot(x, y)", head, 'd' + below, "d += A", step + "; d += A + B"};
}

Loop conicLoop(const Trace &trace, bool secondRegion)
{
    if (trace.figure.shape == Shape::Ellipse && secondRegion)
        return {"p = f(x + ½, y − 1)", "while y > 0: y −= 1", "p > 0", "p += rx²(1 − 2y)",
                "x += 1; p += 2ry²x + rx²(1 − 2y)"};
    if (trace.figure.shape == Shape::Ellipse)
        return {"x = 0; y = ry; p = f(1, ry − ½)", "while ry²x < rx²y: x += 1", "p < 0",
                "p += ry²(2x + 1)", "y −= 1; p += ry²(2x + 1) − 2rx²y"};
    if (trace.method.algorithm == Algorithm::Midpoint)
        return {"x = 0; y = r; p = 1 − r", "while x < y: x += 1",
                trace.method.tie == Tie::Step ? "p < 0" : "p ≤ 0", "p += 2x + 1",
                "y −= 1; p += 2x + 1 − 2y"};
    if (trace.method.update == Update::After)
        return {"x = 0; y = r; d = 3 − 2r", "while x < y: x += 1", "d < 0", "d += 4x + 6",
                "y −= 1; d += 4(x − y) + 10"};
    return {"x = 0; y = r; d = 3 − 2r", "while x < y:", "d < 0", "d += 4x + 6; x += 1",
            "d += 4(x − y) + 10; x += 1; y −= 1"};
}

} // namespace

QList<CodeLine> pseudocodeAt(const Trace &trace, int index)
{
    if (trace.isDda()) {
        return {{QString("%1; plot(x, y)").arg(DdaCount), index == 0},
                {"repeat n times:", false},
                {QString("  %1").arg(DdaStep), index > 0},
                {"  plot(round(x), round(y))", false}};
    }
    Branch branch = index == 0 ? Branch::SetUp : Branch::None;
    if (const std::optional<Choice> choice = choiceAt(trace, index))
        branch = trace.pixels[index] == choice->kept ? Branch::Keep : Branch::Step;
    return linesOf(trace.figure.shape == Shape::Line ? lineLoop(trace)
                                                     : conicLoop(trace, index > trace.secondRegion),
                   branch);
}

QStringList rulesOf(const Trace &trace)
{
    const auto onOneLine = [](const Loop &loop) {
        return QString("%1%2 if %3 { %4 } else { %5 }")
            .arg(loop.head, loop.head.endsWith(':') ? "" : ";", loop.keepTest, loop.keep,
                 loop.step);
    };
    if (trace.isDda())
        return {QString("repeat %1 times: %2").arg(DdaCount, DdaStep)};
    if (trace.figure.shape == Shape::Line)
        return {onOneLine(lineLoop(trace))};
    QStringList rules{onOneLine(conicLoop(trace, false))};
    if (trace.figure.shape == Shape::Ellipse)
        rules << onOneLine(conicLoop(trace, true));
    return rules;
}

} // namespace octant
