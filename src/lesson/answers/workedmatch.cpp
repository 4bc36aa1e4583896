#include "lesson/answers/workedmatch.h"

#include "support/tr.h"

namespace octant {
namespace {

constexpr double Impossible = 1e18;
constexpr double WrongCost = 10;

QList<double> doublesOf(const QList<Fraction> &numbers)
{
    QList<double> doubles;
    for (const Fraction &number : numbers)
        doubles.append(number.toDouble());
    return doubles;
}

void addNumbersOf(const QString &text, DueItem item, QList<DueItem> &items)
{
    for (const WrittenNumber number : numbersIn(text)) {
        item.numbers = {number.value};
        items.append(item);
    }
}

void addCell(DueItem item, QList<DueItem> &items)
{
    using Kind = StepValue::Kind;
    const StepValue &value = *item.value;
    if (value.kind() == Kind::Term)
        return items.append(item);
    if (value.kind() == Kind::Code || value.kind() == Kind::Text)
        return addNumbersOf(value.text(), item, items);
    const qsizetype size = value.kind() == Kind::Point || value.kind() == Kind::Points ? 2 : 1;
    for (qsizetype i = 0; i < value.numbers().size(); i += size) {
        item.numbers = doublesOf(value.numbers().mid(i, size));
        items.append(item);
    }
}

// It is 0 if they are right. Of two wrong readings, the one with nearer numbers costs less.
double costOfPairing(std::span<const AnswerAtom> atoms, const DueItem &item)
{
    if (item.isTerm())
        return !atoms[0].word.isEmpty() && item.value->term().isCalled(atoms[0].word) ? 0
                                                                                      : Impossible;
    double cost = 0;
    for (std::size_t i = 0; i < atoms.size(); ++i) {
        if (!atoms[i].word.isEmpty() || atoms[i].sideValue)
            return Impossible;
        const double due = item.numbers.at(qsizetype(i));
        if (const WrittenNumber given = atoms[i].number; !given.is(due))
            cost += WrongCost - 1 / (1 + std::min(std::abs(given.value - due), 1e6));
    }
    if (item.source == DueItem::Source::Given && (cost > 0 || !atoms[0].isInProse))
        return Impossible;
    return cost;
}

double costOfStray(const AnswerAtom &atom, const QList<DueItem> &items)
{
    if (atom.mayBeAside || atom.sideValue)
        return 1;
    return isHarmless(atom, items) ? WrongCost / 3 : WrongCost + 2;
}

// Makes it cost more than any slip to reach a new row in the middle of a line that is one row.
// Otherwise a wrong value would pass for the same value in some later row.
void chargeForLeavingRow(std::span<const AnswerAtom> atoms, std::vector<double> &costs)
{
    for (std::size_t a = 1; a < atoms.size(); ++a) {
        if (atoms[a].isInOneRow && atoms[a - 1].span.line == atoms[a].span.line)
            costs[a] += 3 * WrongCost;
    }
}

} // namespace

QList<DueItem> dueWorking(const WorkedTrace &trace)
{
    QList<DueItem> items;
    for (const double number : doublesOf(trace.figure().values() + trace.figure().parameters))
        items.append({.source = DueItem::Source::Given, .numbers = {number}});
    for (const Fact &fact : trace.constants())
        addNumbersOf(fact.value, {.source = DueItem::Source::Constant}, items);
    for (int row = 0; row < trace.rows().size(); ++row) {
        const QList<StepValue> &values = trace.rows()[row].values;
        const WorkedTrace::Table &table = trace.tables()[trace.rows()[row].table];
        for (int column = 0; column < values.size(); ++column) {
            const bool isAsked = table.columns[column].use == WorkedTrace::Column::Use::Asked;
            addCell({.value = &values[column], .row = row, .column = column, .isAsked = isAsked},
                    items);
        }
    }
    return items;
}

QList<DueItem> dueOutcome(const WorkedTrace &trace)
{
    QList<DueItem> items;
    for (const QList<Fraction> &item : trace.outcome().items)
        items.append({.source = DueItem::Source::Outcome, .numbers = doublesOf(item)});
    return items;
}

bool isHarmless(const AnswerAtom &atom, const QList<DueItem> &items)
{
    const auto hasIt = [&](const DueItem &item) {
        return std::ranges::any_of(item.numbers, [&](double due) { return atom.number.is(due); });
    };
    return !atom.word.isEmpty() || atom.mayBeAside
           || (atom.isInProse && std::ranges::any_of(items, hasIt));
}

Result<QList<ItemMatch>> matchItems(std::span<const AnswerAtom> atoms, const QList<DueItem> &items)
{
    enum class Move : char { Pair, SkipItem, StrayAtom };
    constexpr std::size_t MostPairs = 30'000'000;
    // A gap between two pairings costs a little, so that neighbours are read as neighbours.
    constexpr double GapCost = 1e-6;
    // A value is likelier to stand where it is worked out than where it is repeated.
    constexpr double RepeatCost = 1e-3;
    const std::size_t count = atoms.size();
    const auto itemCount = std::size_t(items.size());
    if (count * itemCount > MostPairs)
        return Error{Tr::tr("It is too long to check step by step. Give the result alone.")};

    // later[a] is the least cost of the atoms from a on, with the items after the one at hand.
    std::vector<double> strayCosts(count);
    std::vector<double> later(count + 1);
    for (std::size_t a = count; a-- > 0;) {
        strayCosts[a] = costOfStray(atoms[a], items);
        later[a] = later[a + 1] + strayCosts[a];
    }
    std::vector<Move> moves(count * itemCount);
    std::vector<double> costs(count + 1);
    for (std::size_t i = itemCount; i-- > 0; costs.swap(later)) {
        const DueItem &item = items[qsizetype(i)];
        const auto size = std::size_t(item.size());
        for (std::size_t a = count; a-- > 0;) {
            const bool isInLine = a > 0 && atoms[a - 1].span.line == atoms[a].span.line;
            // A row that passes over one of its own values is likelier another, with a wrong term.
            const bool isOwnValue = atoms[a].isInOneRow && item.isAsked && !item.isTerm();
            const double gapCost = isOwnValue ? WrongCost / 2 : GapCost;
            const std::array options{
                a + size > count ? Impossible
                                 : costOfPairing(atoms.subspan(a, size), item) + later[a + size]
                                       + (item.isAsked ? 0 : RepeatCost),
                later[a] + (isInLine ? gapCost : 0), costs[a + 1] + strayCosts[a]};
            const auto best = std::ranges::min_element(options);
            costs[a] = *best;
            moves[i * count + a] = Move(best - options.begin());
        }
        if (i > 0 && items[qsizetype(i - 1)].row != item.row)
            chargeForLeavingRow(atoms, costs);
    }

    QList<ItemMatch> matches;
    for (std::size_t a = 0, i = 0; a < count;) {
        const Move move = i < itemCount ? moves[i * count + a] : Move::StrayAtom;
        if (move == Move::StrayAtom) {
            matches.append({atoms.subspan(a++, 1)});
            continue;
        }
        const DueItem &item = items[qsizetype(i++)];
        if (move == Move::Pair) {
            const std::span paired = atoms.subspan(a, std::size_t(item.size()));
            matches.append({paired, &item, costOfPairing(paired, item) == 0});
            a += paired.size();
        }
    }
    return matches;
}

} // namespace octant
