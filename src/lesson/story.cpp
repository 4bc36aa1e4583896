#include "lesson/story.h"

#include "lesson/comparison.h"
#include "lesson/linetrace.h"
#include "support/tr.h"

namespace octant {
namespace {

QString relationToZero(const Trace &trace, int index)
{
    const Decision value = trace.decisions[index - 1];
    const QString relation = value.sign() < 0 ? " < 0" : value.sign() > 0 ? " > 0" : "";
    return trace.symbol() + " = " + written(value) + relation;
}

QString outcome(const Trace &trace, int index, const Choice &choice)
{
    const QChar axis = choice.kept.x != choice.moved.x ? u'x' : u'y';
    const Point pixel = trace.pixels[index];
    const bool tie = trace.decisions[index - 1].sign() == 0;
    const QString reason =
        tie ? Tr::tr("%1, a tie").arg(relationToZero(trace, index)) : relationToZero(trace, index);
    if (pixel == choice.kept)
        return Tr::tr("%1, so %2 stays").arg(reason, axis);
    return Tr::tr("%1, so %2 steps to %3")
        .arg(reason, axis, written(axis == u'x' ? pixel.x : pixel.y));
}

QString nextValue(const Trace &trace, int index)
{
    const bool isLast = index == trace.steps();
    if (isLast && trace.figure.shape == Shape::Line)
        return Tr::tr("that is the last pixel");
    if (isLast)
        return trace.figure.shape == Shape::Circle
                   ? Tr::tr("x has reached y, so the octant is done")
                   : Tr::tr("y has reached the axis, so the quadrant is done");
    const Decision now = trace.decisions[index - 1];
    const Decision next = trace.decisions[index];
    if (index == trace.secondRegion)
        return Tr::tr("region 2 begins with p = f(x + ½, y − 1) = %1").arg(written(next));
    return Tr::tr("next %1 = %2 %3 = %4")
        .arg(trace.symbol(), written(now), added(next.whole - now.whole), written(next));
}

QString ddaSentence(const Trace &trace, int index)
{
    const bool steep = trace.line().isSteep();
    const auto minor = [&](int i) {
        return steep ? trace.positions[i].x() : trace.positions[i].y();
    };
    const double step = minor(index) - minor(index - 1);
    const Point pixel = trace.pixels[index];
    return Tr::tr("%1 = %2 %3 = %4, which rounds to %5.")
        .arg(steep ? "x" : "y", writtenSum(minor(index - 1), trace.method.arithmetic),
             (step < 0 ? "− " : "+ ") + decimal(std::abs(step), 4),
             writtenSum(minor(index), trace.method.arithmetic), written(steep ? pixel.x : pixel.y));
}

QString twoPointSentence(const Trace &trace, int index, const Choice &choice)
{
    const std::int64_t p = trace.line().stepperAt(index - 1).decision();
    const std::int64_t major = trace.line().majorLength();
    return Tr::tr("|f| is %1 at %2 and %3 at %4; %5.")
        .arg(written(std::abs(p + major)), written(choice.kept), written(std::abs(p - major)),
             written(choice.moved), outcome(trace, index, choice));
}

Choice lineChoice(const Trace &trace, int index)
{
    const Line line = trace.line();
    // DDA may have strayed, so its candidates are those on either side of the true line.
    const Point kept =
        (trace.isDda() ? *line.stepperAt(index - 1) : trace.pixels[index - 1]) + line.majorStep();
    const double error = errorOf(trace.figure, kept);
    return {kept, kept + line.minorStep(),
            QPointF(kept.x, kept.y) - (line.isSteep() ? QPointF(error, 0) : QPointF(0, error))};
}

Choice conicChoice(const Trace &trace, int index)
{
    const auto across = [](double along, double radiusAlong, double radiusAcross) {
        return radiusAlong == 0 ? 0
                                : radiusAcross
                                      * std::sqrt(std::max(
                                          1 - along * along / (radiusAlong * radiusAlong), 0.0));
    };
    const auto [centre, radii] = std::pair(trace.figure.origin, trace.figure.radii);
    const Point before = trace.pixels[index - 1];
    if (trace.figure.shape == Shape::Ellipse && index > trace.secondRegion) {
        const Point kept = before - Point{0, 1};
        return {kept, kept + Point{1, 0},
                QPointF(centre.x + across(kept.y - centre.y, radii.y, radii.x), kept.y)};
    }
    const Point kept = before + Point{1, 0};
    return {kept, kept - Point{0, 1},
            QPointF(kept.x, centre.y + across(kept.x - centre.x, radii.x, radii.y)), false};
}

} // namespace

std::optional<Choice> choiceAt(const Trace &trace, int index)
{
    if (index < 1)
        return {};
    return trace.figure.shape == Shape::Line ? lineChoice(trace, index) : conicChoice(trace, index);
}

QString sentenceAt(const Trace &trace, int index)
{
    const std::optional<Choice> choice = choiceAt(trace, index);
    if (!choice) {
        const QString start = written(trace.pixels.front());
        if (trace.decisions.empty() || trace.method.algorithm == Algorithm::TwoPoint)
            return Tr::tr("Start at %1.").arg(start);
        return Tr::tr("Start at %1 with %2 = %3.")
            .arg(start, trace.symbol() + u'₀', written(trace.decisions.front()));
    }
    if (trace.isDda())
        return ddaSentence(trace, index);
    if (trace.method.algorithm == Algorithm::TwoPoint)
        return twoPointSentence(trace, index, *choice);
    return Tr::tr("%1; %2.").arg(outcome(trace, index, *choice), nextValue(trace, index));
}

QString octantSentence(const Trace &line)
{
    const Line axes = line.line();
    const auto move = [](Point step) {
        return QString(step.x != 0 ? "x " : "y ") + added(step.x + step.y);
    };
    QString moves =
        Tr::tr("always %1, sometimes %2").arg(move(axes.majorStep()), move(axes.minorStep()));
    if (axes.minorLength() == 0 || axes.minorLength() == axes.majorLength())
        moves = Tr::tr("always %1")
                    .arg(axes.minorLength() == 0
                             ? move(axes.majorStep())
                             : move(axes.majorStep()) + ", " + move(axes.minorStep()));
    const int octant = octantOf(line.figure.end - line.figure.origin);
    if (axes.majorLength() == 0)
        return Tr::tr("A single pixel takes no steps.");
    if (axes.first() == line.figure.origin)
        return Tr::tr("Octant %1: %2.").arg(octant).arg(moves);
    return Tr::tr("Octant %1, drawn from its other end as octant %2: %3.")
        .arg(octant)
        .arg(octantOf(axes.last() - axes.first()))
        .arg(moves);
}

QString remarkOn(const Trace &trace)
{
    const Figure &figure = trace.figure;
    const int reached = trace.pixels.back().x - figure.origin.x;
    if (figure.shape == Shape::Ellipse && reached < figure.radii.x)
        return Tr::tr(
            "The method stops %n pixel(s) short of the tip. That is its known flaw on flat ellipses.",
            nullptr, figure.radii.x - reached);
    if (figure.shape == Shape::Circle && trace.method.algorithm == Algorithm::Bresenham
        && trace.method.update == Update::After)
        return Tr::tr(
            "Updating d after moving is also taught, but pulls the pixels inside the true circle.");
    if (trace.isDda() && trace.method.rounding == Rounding::Truncate
        && std::min(figure.bounds().left, figure.bounds().top) < 0)
        return Tr::tr("Beware: that rounding is widely copied, but below zero it misses the line.");
    return {};
}

} // namespace octant
