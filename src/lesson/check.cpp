#include "lesson/check.h"

#include "lesson/matching.h"
#include "lesson/story.h"
#include "support/tr.h"

namespace octant {
namespace {

// No start convention begins at the second point if that is the high right end, but students do.
QList<Figure> directionsFor(const Figure &figure, const Method &method)
{
    if (figure.shape != Shape::Line || method.start != Start::Given)
        return {figure};
    return {figure, Figure::line(figure.end, figure.origin)};
}

QString slipInRow(const Verdict &verdict, const Mistake &mistake, const Reading &reading)
{
    const Trace &trace = verdict.trace;
    const Point found = verdict.answer[mistake.row].pixel;
    if (!reading.isPlain() || found == mistake.expected || mistake.index < 1
        || mistake.index > trace.steps())
        return {};
    if (mistake.index < trace.steps() && found == trace.pixels[mistake.index + 1])
        return Tr::tr("A row is missing before it.");
    if (found == trace.pixels[mistake.index - 1])
        return Tr::tr("It repeats the row before.");
    const Choice choice = choiceAt(trace, mistake.index).value();
    if (choice.lowerDistance() == 0.5 && (found == choice.kept || found == choice.moved))
        return Tr::tr(
            "Either pixel is right at a tie, but every tie of a line must go the same way.");
    return {};
}

// Whether the value that should have come from the step to the pixel at index took the other
// branch.
bool hasOtherIncrement(const Trace &trace, int index, double given)
{
    if (trace.figure.shape != Shape::Line || trace.method.algorithm != Algorithm::Bresenham
        || index < 1 || index >= trace.steps())
        return false;
    const std::int64_t gap = 2 * trace.line().majorLength();
    const bool stayed = trace.pixels[index] == choiceAt(trace, index).value().kept;
    return given == double(trace.decisions[index].whole + (stayed ? -gap : gap));
}

QStringList wrongSentences(const Verdict &verdict, const Mistake &mistake, const Match &match)
{
    const Reading &reading = match.reading;
    const Trace &trace = verdict.trace;
    const AnswerRow &row = verdict.answer[mistake.row];
    const QString place = Tr::tr("Row %1 (line %2 of the text)").arg(mistake.row + 1).arg(row.line);
    if (!mistake.expected)
        return {Tr::tr("%1 is one too many: the figure ends before %2.")
                    .arg(place, written(row.pixel))};

    // The value is to blame for the pixel that it chose, and was itself made by the step before.
    const bool pixelIsWrong = row.pixel != mistake.expected;
    const bool valueChosePixel = !reading.valueLeads && !reading.backward && mistake.index > 0;
    const bool blamesValue = mistake.expectedDecision && (!pixelIsWrong || valueChosePixel);
    const int index = blamesValue && !reading.valueLeads ? mistake.index - 1 : mistake.index;
    const double given = row.decision.value_or(0);

    QStringList sentences{blamesValue
                              ? Tr::tr("%1 is wrong: it has the value %2 where %3 belongs.")
                                    .arg(place, decimal(given), written(*mistake.expectedDecision))
                              : Tr::tr("%1 is wrong: it has %2 where %3 belongs.")
                                    .arg(place, written(row.pixel), written(*mistake.expected))};
    if (index >= 0 && index <= trace.steps())
        sentences << Tr::tr("By %1: %2")
                         .arg(describe(trace.figure.shape, trace.method), sentenceAt(trace, index));
    if (blamesValue && pixelIsWrong)
        sentences << Tr::tr("So its pixel is %1, not %2.")
                         .arg(written(*mistake.expected), written(row.pixel));

    const QString slip = match.slip.isEmpty() ? slipInRow(verdict, mistake, reading) : match.slip;
    if (slip.isEmpty() && blamesValue && hasOtherIncrement(trace, index, given))
        sentences << Tr::tr("The other increment was added.");
    sentences << slip;
    sentences.removeAll(QString());
    return sentences;
}

QStringList rightSentences(const Verdict &verdict, const Reading &reading)
{
    const QString method = describe(verdict.trace.figure.shape, verdict.trace.method);
    QStringList sentences{
        (verdict.missing > 0 ? Tr::tr("Right so far, by %1.") : Tr::tr("Right, by %1."))
            .arg(method)};
    if (verdict.missing > 0)
        sentences << Tr::tr("The table stops %n pixel(s) early.", nullptr, verdict.missing);
    if (reading.backward)
        sentences << Tr::tr("It is listed from the far end.");
    if (reading.fromCentre)
        sentences << Tr::tr("Its pixels are counted from the centre.");
    if (std::ranges::any_of(verdict.answer, &AnswerRow::hasOtherValues))
        sentences << (hasDecisions(verdict.answer)
                          ? Tr::tr(
                                "Only the pixels and one column of decision values were checked.")
                          : Tr::tr("Only the pixels were checked, not the other values."));
    if (const QString remark = remarkOn(verdict.trace); !remark.isEmpty())
        sentences << remark;
    return sentences;
}

} // namespace

QList<Method> allMethods(Shape shape)
{
    QList<Method> usual;
    QList<Method> others;
    for (const Algorithm algorithm : algorithmsFor(shape)) {
        QList<Method> variants{Method::usual(shape, algorithm)};
        for (const Convention &convention : conventionsOf(shape, algorithm)) {
            for (Method method : QList(variants)) {
                const int usualChoice = convention.choice(method);
                for (int choice = 0; choice < convention.choiceKeys.size(); ++choice) {
                    convention.choose(method, choice);
                    if (choice != usualChoice)
                        variants.append(method);
                }
            }
        }
        // The default algorithm with another convention is likelier than another algorithm.
        (usual.isEmpty() ? usual : others) += variants;
    }
    return usual + others;
}

Verdict checkAnswer(const Figure &figure, const Answer &answer, const QList<Method> &methods)
{
    // DDA has no decision values, so it cannot be what excuses wrong ones.
    QList<Method> candidates = methods;
    const auto isDda = [](const Method &method) { return method.algorithm == Algorithm::Dda; };
    if (hasDecisions(answer) && !std::ranges::all_of(methods, isDda))
        candidates.removeIf(isDda);
    else if (std::ranges::any_of(answer, &AnswerRow::hasFractions))
        std::ranges::stable_partition(candidates, isDda);

    Verdict verdict;
    verdict.answer = answer;
    Match best;
    for (const Method &method : std::as_const(candidates)) {
        for (const Figure &direction : directionsFor(figure, method)) {
            Trace trace = Trace::of(direction, method);
            const Match match = bestMatch(trace, answer);
            if (!match.mistake && !verdict.conventions.contains(method))
                verdict.conventions.append(method);
            if (verdict.trace.pixels.empty() || match.isBetterThan(best)) {
                best = match;
                verdict.trace = std::move(trace);
            }
        }
    }

    verdict.mistake = best.mistake;
    verdict.wrongPixel = best.wrongPixel;
    verdict.missing = best.mistake ? 0 : best.missing;
    if (best.mistake) {
        verdict.sentences = wrongSentences(verdict, *best.mistake, best);
    } else {
        verdict.conventions.move(verdict.conventions.indexOf(verdict.trace.method), 0);
        verdict.sentences = rightSentences(verdict, best.reading);
        if (verdict.trace.figure != figure)
            verdict.sentences << Tr::tr("It takes the second point as the first.");
    }
    return verdict;
}

} // namespace octant
