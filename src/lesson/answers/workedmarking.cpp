#include "lesson/answers/workedmarking.h"

#include "lesson/answers/sentences.h"
#include "lesson/answers/workedmatch.h"
#include "support/tr.h"

#include <QSet>

namespace octant {
namespace {

using Atoms = std::span<const AnswerAtom>;

QList<WrittenNumber> numbersOf(Atoms atoms)
{
    QList<WrittenNumber> numbers;
    for (const AnswerAtom &atom : atoms) {
        if (atom.word.isEmpty() && !atom.sideValue)
            numbers.append(atom.number);
    }
    return numbers;
}

// Marks an answer by one method.
class WorkedMarker
{
    using Mark = MarkedCell::Mark;

public:
    WorkedMarker(std::shared_ptr<const Trace> trace, const QString &text, Punctuation punctuation)
        : m_trace(*trace->asWorked())
    {
        m_verdict.trace = std::move(trace);
        m_verdict.lines = workedAnswerLines(text, m_trace.outcome().key);
        QStringList lines = m_verdict.lines;
        if (punctuation.commaIsDecimal)
            std::ranges::transform(lines, lines.begin(), withDecimalPoints);
        m_atoms = atomsIn(lines, m_trace);
    }

    Result<Verdict> verdict()
    {
        const std::optional<int> line = outcomeLine();
        const Atoms all(m_atoms.constData(), std::size_t(m_atoms.size()));
        const auto split = std::ranges::partition_point(
            all, [&](const AnswerAtom &atom) { return !line || atom.span.line < *line; });
        Status status = markWorking({all.begin(), split}, !line);
        if (status && line)
            status = markOutcome({split, all.end()}, *line);
        if (!status)
            return status.error();
        if (m_verdict.cells.empty())
            return Error{Tr::tr("It has no numbers. Give the result, the table, or both.")};
        score();
        describeWorked(m_verdict, m_slip);
        return m_verdict;
    }

private:
    // Whether the answer is nothing but items of the outcome, on one line or on one line each.
    bool isBareOutcome() const
    {
        const WorkedTrace::Outcome &outcome = m_trace.outcome();
        QMap<int, int> counts;
        for (const AnswerAtom &atom : m_atoms) {
            if (!atom.word.isEmpty())
                return false;
            if (!atom.sideValue)
                ++counts[atom.span.line];
        }
        if (outcome.form == WorkedTrace::Outcome::Form::Single)
            return m_atoms.size() == outcome.itemSize;
        if (counts.size() == 1)
            return counts.first() % outcome.itemSize == 0;
        return !counts.isEmpty()
               && std::ranges::all_of(counts, [&](int each) { return each == outcome.itemSize; });
    }

    // The line from which on the answer states its outcome, if it does.
    std::optional<int> outcomeLine() const
    {
        const QStringList &lines = m_verdict.lines;
        const int lastValues = m_atoms.isEmpty() ? 0 : m_atoms.back().span.line;
        if (m_trace.isOutcome(numbersOf(m_atoms)) && !numbersOf(m_atoms).isEmpty())
            return m_atoms.front().span.line;
        int lastNumbers = 0;
        for (const AnswerAtom &atom : m_atoms)
            lastNumbers = atom.word.isEmpty() ? atom.span.line : lastNumbers;
        for (int line = int(lines.size()); line > 0; --line) {
            // After a table, only a short remark is taken for a claim.
            constexpr int MostWords = 6;
            const QString text = lines[line - 1].simplified();
            const bool mayClaim =
                lastNumbers == 0 || (line > lastNumbers && text.count(u' ') < MostWords);
            if (announcesResult(lines[line - 1]) && line <= lastValues)
                return line;
            if (mayClaim && saysNothingIsLeft(text))
                return line;
        }
        if (isBareOutcome())
            return m_atoms.front().span.line;
        return {};
    }

    MarkedCell &addCell(TextSpan span, Mark mark)
    {
        if (m_verdict.rows.empty() || m_verdict.rows.back().line != span.line)
            m_verdict.rows.push_back({.line = span.line});
        return m_verdict.cells.emplace_back(
            MarkedCell{.span = span,
                       .mark = mark,
                       .role = MarkedCell::Role::Working,
                       .form = CellForm::Outcome,
                       .row = int(m_verdict.rows.size()) - 1,
                       .text = m_verdict.lines[span.line - 1].mid(span.start, span.length)});
    }

    MarkedCell &addCell(Atoms atoms, Mark mark)
    {
        TextSpan span = atoms.front().span;
        if (const TextSpan last = atoms.back().span; last.line == span.line)
            span.length = last.start + last.length - span.start;
        MarkedCell &cell = addCell(span, mark);
        if (atoms.front().word.isEmpty() && atoms.size() <= 2) {
            cell.form = atoms.size() == 1 ? CellForm::Number : CellForm::Pair;
            cell.found = {atoms.front().number.value,
                          atoms.size() == 1 ? 0 : atoms.back().number.value};
        }
        return cell;
    }

    void addPairing(const ItemMatch &match)
    {
        const DueItem &item = *match.item;
        MarkedCell &cell = addCell(match.atoms, match.isRight ? Mark::Right : Mark::Slip);
        cell.index = item.row;
        if (item.isCode())
            cell.form = CellForm::Outcome;
        if (cell.form != CellForm::Outcome) {
            cell.expected = {item.numbers.front(), item.size() == 1 ? 0 : item.numbers.back()};
        } else if (item.value) {
            cell.belongs = item.value->text();
        } else {
            QStringList numbers;
            for (const double number : item.numbers)
                numbers << decimal(number);
            cell.belongs = u'(' + numbers.join(", ") + u')';
        }
        MarkedRow &row = m_verdict.rows.back();
        row.index = std::max(row.index, item.row);
        if (cell.form == CellForm::Pair && (!row.found || !match.isRight)) {
            row.found = cell.found;
            row.expected = match.isRight ? cell.found : cell.expected;
        }
        if (!match.isRight && m_verdict.firstMistake() == &cell && item.value)
            m_slip = m_trace.slipInCell(item.row, item.column, numbersOf(match.atoms));
    }

    void addSideValue(const AnswerAtom &atom)
    {
        const DueItem item{.source = DueItem::Source::Constant, .numbers = {*atom.sideValue}};
        addPairing({Atoms(&atom, 1), &item, atom.number.is(*atom.sideValue)});
    }

    // A term is wrong if its row has another of the same column, which the line does not name.
    void addStrayTerm(const AnswerAtom &atom, const QList<ItemMatch> &matches)
    {
        QSet<const StepValue *> named;
        QSet<int> rows;
        for (const ItemMatch &match : matches) {
            if (match.item && match.item->value
                && match.atoms.front().span.line == atom.span.line) {
                named.insert(match.item->value);
                rows.insert(match.item->row);
            }
        }
        if (rows.size() != 1)
            return;
        const int index = *rows.cbegin();
        const WorkedTrace::Row &row = m_trace.rows()[index];
        const QList<WorkedTrace::Column> &columns = m_trace.tables()[row.table].columns;
        const auto isCalled = [&](const Term &term) { return term.isCalled(atom.word); };
        for (int i = 0; i < columns.size(); ++i) {
            const StepValue &value = row.values[i];
            if (value.kind() == StepValue::Kind::Term && !named.contains(&value)
                && !isCalled(value.term()) && std::ranges::any_of(columns[i].terms, isCalled)) {
                MarkedCell &cell = addCell(atom.span, Mark::Slip);
                cell.index = index;
                cell.belongs = value.text();
                return;
            }
        }
    }

    void addMatches(const QList<ItemMatch> &matches, const QList<DueItem> &items)
    {
        for (const ItemMatch &match : matches) {
            const AnswerAtom &atom = match.atoms.front();
            if (match.item)
                addPairing(match);
            else if (atom.sideValue)
                addSideValue(atom);
            else if (!atom.word.isEmpty())
                addStrayTerm(atom, matches);
            else if (!isHarmless(atom, items))
                addCell(match.atoms, Mark::Slip).belongs = Tr::tr("nothing");
            else if (!atom.mayBeAside)
                addCell(match.atoms, Mark::Unread);
        }
    }

    // Without a stated outcome, the rows of each table that was begun, and of the last, are due.
    int rowsMissing(const QList<ItemMatch> &matches, const QList<DueItem> &items) const
    {
        QSet<int> tables{int(m_trace.tables().size()) - 1};
        QSet<int> rowsGiven;
        QSet<const StepValue *> cellsBegun;
        QSet<const DueItem *> itemsGiven;
        for (const ItemMatch &match : matches) {
            itemsGiven.insert(match.item);
            if (match.item && match.item->value && match.item->value->isWorkedOut()) {
                tables.insert(m_trace.rows()[match.item->row].table);
                rowsGiven.insert(match.item->row);
                cellsBegun.insert(match.item->value);
            }
        }
        QSet<int> missing;
        for (const DueItem &item : items) {
            if (item.value && item.value->isWorkedOut() && !itemsGiven.contains(&item)
                && tables.contains(m_trace.rows()[item.row].table)
                && (!rowsGiven.contains(item.row) || cellsBegun.contains(item.value)))
                missing.insert(item.row);
        }
        return int(missing.size());
    }

    Status markWorking(Atoms atoms, bool isAll)
    {
        if (atoms.empty())
            return Done{};
        // An outcome that is not announced may still follow the table.
        const QList<DueItem> items =
            dueWorking(m_trace) + (isAll ? dueOutcome(m_trace) : QList<DueItem>());
        const Result<QList<ItemMatch>> matches = matchItems(atoms, items);
        if (!matches)
            return matches.error();
        addMatches(*matches, items);
        const auto stated = std::ranges::count_if(*matches, [](const ItemMatch &match) {
            return match.item && match.item->source == DueItem::Source::Outcome;
        });
        if (isAll && (stated == 0 || stated < m_trace.outcome().items.size()))
            m_verdict.missing = rowsMissing(*matches, items);
        return Done{};
    }

    Status markOutcome(Atoms atoms, int line)
    {
        const QList<WrittenNumber> numbers = numbersOf(atoms);
        const bool isRight = m_trace.isOutcome(numbers);
        if (!isRight && m_verdict.isRight())
            m_slip = m_trace.slipInOutcome(numbers);
        if (numbers.isEmpty()) {
            addCell(TextSpan{line, 0, int(m_verdict.lines[line - 1].size())},
                    isRight ? Mark::Right : Mark::Slip)
                .belongs = m_trace.outcome().text();
            return Done{};
        }
        if (isRight) {
            for (const AnswerAtom &atom : atoms) {
                if (atom.sideValue)
                    addSideValue(atom);
                else
                    addCell(Atoms(&atom, 1), Mark::Right);
            }
            return Done{};
        }

        QList<AnswerAtom> values(atoms.begin(), atoms.end());
        for (AnswerAtom &atom : values)
            atom.isInProse = atom.mayBeAside = false;
        const QList<DueItem> items = dueOutcome(m_trace);
        const Result<QList<ItemMatch>> matches = matchItems(values, items);
        if (!matches)
            return matches.error();
        addMatches(*matches, items);
        markGapIn(*matches, items);
        return Done{};
    }

    // An outcome may stop early, but may not leave out an item before its end.
    void markGapIn(const QList<ItemMatch> &matches, const QList<DueItem> &items)
    {
        qsizetype given = 0;
        for (const ItemMatch &match : matches) {
            if (match.item && match.item != &items[given++] && m_verdict.isRight()) {
                MarkedCell &cell = *std::ranges::find(
                    m_verdict.cells, match.atoms.front().span, [&](const MarkedCell &each) {
                        return TextSpan{each.span.line, each.span.start,
                                        match.atoms.front().span.length};
                    });
                cell.mark = Mark::Slip;
                cell.expected.reset();
                cell.belongs = u'(' + StepValue(m_trace.outcome().items[given - 1]).text() + u')';
            }
        }
        m_verdict.missing = int(items.size() - given);
    }

    void score()
    {
        const auto right = std::ranges::count(m_verdict.cells, Mark::Right, &MarkedCell::mark);
        const auto rows = double(m_verdict.rows.size());
        m_verdict.score =
            double(right) / double(m_verdict.cells.size()) * rows / (rows + m_verdict.missing);
    }

    const WorkedTrace &m_trace;
    Verdict m_verdict;
    QList<AnswerAtom> m_atoms;
    QString m_slip; // that explains the first mistake
};

} // namespace

Result<Verdict> markWorkedAnswer(const std::shared_ptr<const Trace> &trace, const QString &text,
                                 Punctuation punctuation)
{
    return WorkedMarker(trace, text, punctuation).verdict();
}

} // namespace octant
