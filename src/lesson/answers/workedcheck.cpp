#include "lesson/answers/workedcheck.h"

#include "lesson/answers/workedmarking.h"
#include "lesson/answers/workedreading.h"
#include "lesson/topics/clipline.h"

namespace octant {
namespace {

// Clipping and then rounding is a slip in any exercise that does not ask for it.
bool countsOnlyIfChosen(const Method &method)
{
    return method.algorithm() == clipThenRoundAlgorithm().key();
}

Result<Verdict> byBestMethod(const Figure &figure, const QString &text,
                             const QList<Method> &methods, Punctuation punctuation)
{
    const auto rank = [](const Verdict &verdict) {
        return std::tuple(verdict.isRight(), -std::ssize(verdict.mistakes()), verdict.score);
    };
    std::optional<Verdict> best;
    Error error;
    QList<Method> conventions;
    const Method &chosen = methods.front();
    for (const Method &method : methods) {
        if (countsOnlyIfChosen(method) && method.algorithm() != chosen.algorithm())
            continue;
        const Result<Verdict> verdict =
            markWorkedAnswer(Trace::of(figure, method), text, punctuation);
        if (!verdict) {
            error = verdict.error();
            continue;
        }
        if (!best || rank(*verdict) > rank(*best)) {
            best = *verdict;
            conventions.clear();
        }
        if (verdict->isRight() && rank(*verdict) == rank(*best) && !conventions.contains(method))
            conventions.append(method);
    }
    if (!best)
        return error;
    best->conventions = conventions;
    return *best;
}

} // namespace

Result<Verdict> checkWorkedAnswer(const Figure &figure, const QString &text,
                                  const QList<Method> &methods)
{
    Result<Verdict> plain = byBestMethod(figure, text, methods, {});
    if (!plain || plain->score == 1 || withDecimalPoints(text) == text)
        return plain;
    // "6,5" may be one number or two. It is read in the way that earns more.
    Result<Verdict> withCommas = byBestMethod(figure, text, methods, {.commaIsDecimal = true});
    return withCommas && withCommas->score > plain->score ? withCommas : plain;
}

} // namespace octant
