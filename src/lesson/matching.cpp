#include "lesson/matching.h"

#include "lesson/slips.h"

namespace octant {
namespace {

QList<Reading> readingsFor(const Trace &trace, const Answer &answer)
{
    const bool hasValues = hasDecisions(answer);
    QList<Reading> readings{{.offset = 0}, {.offset = 1}};
    const auto allow = [&](bool Reading::*option, bool applies) {
        for (Reading reading : applies ? readings : QList<Reading>()) {
            reading.*option = true;
            readings.append(reading);
        }
    };
    const bool isConic = trace.figure.shape != Shape::Line;
    allow(&Reading::valueLeads, hasValues);
    allow(&Reading::unscaled, hasValues && trace.method.algorithm == Algorithm::Midpoint
                                  && trace.figure.shape != Shape::Ellipse);
    // Values are worked out from the start, so only a finished table can have been turned round.
    allow(&Reading::backward, !hasValues || std::ssize(answer) >= trace.steps());
    allow(&Reading::fromCentre, isConic && trace.figure.origin != Point());
    allow(&Reading::fromSide, trace.figure.shape == Shape::Circle);
    return readings;
}

// A circle may be carried on past its diagonal, as the mirror image, to the end of the quadrant.
std::optional<Point> pixelFor(const Trace &trace, int index, const Reading &reading)
{
    const Point centre = trace.figure.shape == Shape::Line ? Point() : trace.figure.origin;
    bool mirrored = reading.fromSide;
    if (index > trace.steps() && trace.figure.shape == Shape::Circle) {
        const Point last = trace.pixels.back() - centre;
        index = 2 * trace.steps() - index - (last.x > last.y ? 1 : 0);
        mirrored = !mirrored;
    }
    if (index < 0 || index > trace.steps())
        return {};
    const Point offset = trace.pixels[index] - centre;
    return (mirrored ? Point{offset.y, offset.x} : offset)
           + (reading.fromCentre ? Point() : centre);
}

std::optional<Decision> valueFor(const Trace &trace, int index, const Reading &reading)
{
    // After its last step a line's value is back at the first.
    int step = reading.valueLeads ? index : index - 1;
    if (trace.figure.shape == Shape::Line && step == trace.steps())
        step = 0;
    if (step < 0 || step >= int(trace.decisions.size()))
        return {};
    const Decision value = trace.decisions[step];
    if (!reading.unscaled)
        return value;
    if (trace.figure.shape == Shape::Circle)
        return Decision{value.whole, 1};
    return Decision{floorDiv<std::int64_t>(value.whole, 2), value.whole % 2 == 0 ? 0 : 2};
}

double distance(Point a, Point b)
{
    return std::hypot(double(a.x) - b.x, double(a.y) - b.y);
}

void tally(Match &match, bool right, const Mistake &mistake)
{
    if (!right && !match.mistake)
        match.mistake = mistake;

    match.rightBeforeMistake += right && !match.mistake ? 1 : 0;
}

Match matchInOrder(const Trace &trace, const Answer &answer, const Reading &reading)
{
    Match match;
    match.reading = reading;
    for (int row = 0; row < int(answer.size()); ++row) {
        const int index =
            reading.backward ? trace.steps() - row - reading.offset : row + reading.offset;
        Mistake mistake{row, index, pixelFor(trace, index, reading), {}};
        const bool pixelIsRight = mistake.expected == answer[row].pixel;
        const std::optional<double> given = answer[row].decision;
        const std::optional<Decision> value =
            given ? valueFor(trace, index, reading) : std::nullopt;
        // A start row that has a value has p₀, however the other rows place theirs.
        const std::optional<Decision> due =
            given && index == 0 ? valueFor(trace, reading.valueLeads ? 0 : 1, reading) : value;
        const bool valueIsRight = !due || std::abs(due->toDouble() - *given) < 0.06;
        if (!valueIsRight)
            mistake.expectedDecision = due;

        if (row == 0 && mistake.expected)
            match.firstMiss = distance(*mistake.expected, answer[row].pixel);
        match.rightPixels += pixelIsRight ? 1 : 0;
        tally(match, pixelIsRight, mistake);
        tally(match, valueIsRight, mistake);
        if (!pixelIsRight && !match.wrongPixel)
            match.wrongPixel = mistake;
    }
    if (match.mistake && reading.isPlain())
        match.slip = slipBehind(trace, answer, reading.offset);
    match.missing = std::max(trace.steps() + 1 - int(answer.size()) - reading.offset, 0);
    return match;
}

// The whole outline of a circle or an ellipse, in any order.
Match matchAsSet(const Trace &trace, const Answer &answer)
{
    const Region outline = trace.outline();
    Match match;
    RegionBuilder given;
    for (int row = 0; row < int(answer.size()); ++row) {
        const Point pixel = answer[row].pixel;
        Mistake mistake{row, -1, {}, {}};
        if (!outline.contains(pixel) && !match.mistake)
            mistake.expected =
                std::ranges::min(outline.pixels(), {}, [&](Point p) { return distance(p, pixel); });
        tally(match, outline.contains(pixel), mistake);
        tally(match, true, mistake);
        match.rightPixels += outline.contains(pixel) ? 1 : 0;
        given.add(pixel);
    }
    match.wrongPixel = match.mistake;
    match.missing = int(outline.subtracted(given.take()).area());
    return match;
}

// Only an answer that goes round the centre is taken as a set; in one octant, order matters.
bool goesRound(const Figure &figure, const Answer &answer)
{
    const auto count = [&](auto isThere) {
        return std::ranges::count_if(
            answer, [&](const AnswerRow &row) { return isThere(row.pixel - figure.origin); });
    };
    return figure.shape != Shape::Line && count([](Point p) { return p.x < 0 || p.y < 0; }) > 1
           && count([](Point p) { return p.x > 0 || p.y > 0; }) > 1;
}

} // namespace

bool Match::isBetterThan(const Match &other) const
{
    const auto rank = [](const Match &match) {
        return std::tuple(match.rightBeforeMistake, !match.slip.isEmpty(), match.rightPixels,
                          match.reading.isPlain(), -match.firstMiss);
    };
    return rank(*this) > rank(other);
}

Match bestMatch(const Trace &trace, const Answer &answer)
{
    std::optional<Match> best;
    const auto consider = [&](const Match &match) {
        if (!best || match.isBetterThan(*best))
            best = match;
    };
    for (const Reading &reading : readingsFor(trace, answer))
        consider(matchInOrder(trace, answer, reading));
    if (!hasDecisions(answer) && goesRound(trace.figure, answer))
        consider(matchAsSet(trace, answer));
    return best.value();
}

} // namespace octant
