#include "lesson/answers/gridrows.h"

#include "lesson/answers/headings.h"

#include <map>
#include <span>

namespace octant {
namespace {

bool mayHoldResult(const AnswerLine &line)
{
    const auto mayBeCoordinate = [](const AnswerCell &cell) {
        return cell.form == CellForm::Number
               && (cell.name.isEmpty() || cell.name == u"x" || cell.name == u"y");
    };
    return !line.isTypesetting
           && (countOf(line, CellForm::Pair) > 0
               || std::ranges::count_if(line.cells, mayBeCoordinate) >= 2);
}

// The line that is most typical of the table: the commonest form, then the fewest words.
const AnswerLine *typicalRow(std::span<const AnswerLine> lines)
{
    std::map<Signature, int> counts;
    const AnswerLine *best = nullptr;
    std::tuple<int, int, std::size_t> bestRank;
    for (const AnswerLine &line : lines) {
        if (!mayHoldResult(line) || line.cells.size() > AnswerGrid::MostPlaces)
            continue;
        const std::tuple rank(++counts[signatureOf(line)], -line.words, line.cells.size());
        if (!best || rank > bestRank) {
            best = &line;
            bestRank = rank;
        }
    }
    return best;
}

// The heading of each of the row's cells, or none if they cannot be matched up.
QStringList headingsOver(const AnswerLine &row, const AnswerLine &header)
{
    QStringList headings = header.headings;
    if (row.fields > 1 && row.fields == header.fields) {
        QStringList over;
        for (const AnswerCell &cell : row.cells)
            over << headings[cell.field];
        return over;
    }
    headings.removeIf([](const QString &text) { return text.trimmed().isEmpty(); });
    if (headings.size() != std::ssize(row.cells))
        headings.removeIf([](const QString &text) { return !isCommonHeading(headingName(text)); });
    return headings.size() == std::ssize(row.cells) ? headings : QStringList();
}

// How many of the headings that name a quantity have a cell of the row under them.
qsizetype quantitiesFilled(const AnswerLine &row, const AnswerLine &header)
{
    QStringList headings = headingsOver(row, header);
    headings.removeDuplicates();
    return std::ranges::count_if(headings, [](const QString &heading) {
        const QString name = headingName(heading);
        return isCommonHeading(name) || name.startsWith(u'2');
    });
}

// A column that most rows leave empty is a column all the same, if its heading names a quantity.
const AnswerLine *fullestRow(std::span<const AnswerLine> lines, const AnswerLine &typical)
{
    const AnswerLine *own = nullptr;
    for (const AnswerLine &line : std::span(lines.data(), &typical))
        own = isHeadingRow(line) ? &line : own;
    const AnswerLine *fullest = &typical;
    bool isUnderOwn = false;
    for (const AnswerLine &line : lines) {
        if (own && isHeadingRow(line))
            isUnderOwn = line.headings == own->headings;
        if (isUnderOwn && line.cells.size() > fullest->cells.size()
            && line.cells.size() <= AnswerGrid::MostPlaces && line.words <= typical.words
            && mayHoldResult(line)
            && quantitiesFilled(line, *own) > quantitiesFilled(*fullest, *own))
            fullest = &line;
    }
    return fullest;
}

std::vector<GridPlace> placesOf(const AnswerLine &row, const AnswerLine *header)
{
    constexpr std::ptrdiff_t ShortestList = 4;
    const QStringList headings = header ? headingsOver(row, *header) : QStringList();
    std::vector<GridPlace> places;
    for (const AnswerCell &cell : row.cells) {
        const QString heading = headings.value(std::ssize(places));
        GridPlace place{cell.form, cell.field, cell.name, namesNextValue(heading + cell.label)};
        const auto isAlike = [&](const AnswerCell &other) {
            return other.field == cell.field && other.form == cell.form;
        };
        // A heading over several numbers does not say what each is.
        if (place.name.isEmpty()
            && (row.fields == 1 || std::ranges::count_if(row.cells, isAlike) == 1))
            place.name = heading.isEmpty() ? QString() : headingName(heading);
        place.isInList =
            cell.form == CellForm::Pair && countOf(row, CellForm::Pair) >= ShortestList;
        places.push_back(place);
    }
    return places;
}

// In a table of x and y columns, a row may still have its pixel as a pair.
std::vector<AnswerCell> withPairsSplit(const std::vector<AnswerCell> &cells)
{
    std::vector<AnswerCell> split;
    for (AnswerCell cell : cells) {
        if (cell.form == CellForm::Pair) {
            cell.form = CellForm::Number;
            split.push_back(cell);
            split.back().value.second = 0;
            cell.value = {cell.value.second};
        }
        split.push_back(cell);
    }
    return split;
}

std::optional<GridRow> rowOf(const AnswerLine &line, const AnswerLine &typical,
                             const Signature &form)
{
    const auto pairs = countOf(line, CellForm::Pair);
    const auto usualPairs = countOf(typical, CellForm::Pair);
    GridRow row{.cells = usualPairs == 0 ? withPairsSplit(line.cells) : line.cells,
                .lines = {line.number},
                .isFull = signatureOf(line) == form,
                .keepsFields = line.fields > 1 && line.fields == typical.fields && line.words <= 1
                               && (usualPairs > 0 || pairs == 0)};
    const bool isLabelledApart =
        !row.isFull && std::ranges::any_of(line.cells, &AnswerCell::isEquated);
    row.mayBeRemark = (line.words > 0 && line.firstWord != typical.firstWord) || isLabelledApart;
    row.looksLikeRow = hasLookOfRow(line) || (row.isFull && line.cells.size() > 2);
    // A list of mirror points is longer in some rows than in others.
    const bool mayHaveList = usualPairs >= 2 && !row.mayBeRemark;
    const bool isTooLong = row.cells.size() > typical.cells.size() + (row.mayBeRemark ? 1 : 2)
                           || pairs > std::max<std::ptrdiff_t>(usualPairs, 1);
    if (line.isTypesetting || row.cells.empty() || row.cells.size() > AnswerGrid::MostPlaces
        || (isTooLong && !mayHaveList))
        return {};
    return row;
}

} // namespace

Signature signatureOf(const AnswerLine &line)
{
    // In a sentence, commas come and go with the wording.
    const bool isSentence = line.beginsWithWord && line.words > 1;
    Signature signature;
    for (const AnswerCell &cell : line.cells)
        signature.emplace_back(cell.form, isSentence ? 0 : cell.field, cell.name);
    return signature;
}

std::ptrdiff_t countOf(const AnswerLine &line, CellForm form)
{
    return std::ranges::count(line.cells, form, &AnswerCell::form);
}

bool isHeadingRow(const AnswerLine &line)
{
    return !line.headings.isEmpty();
}

bool hasLookOfRow(const AnswerLine &line)
{
    constexpr int MostWords = 3;
    static const QStringList openings{"start", "initial", "init", "first", "end", "last", "final"};
    return mayHoldResult(line) && line.words <= MostWords
           && (countOf(line, CellForm::Pair) > 0 || !line.beginsWithWord
               || openings.contains(line.firstWord));
}

std::optional<AnswerGrid> gridOfRows(const AnswerLines &all)
{
    const auto firstHeader = std::ranges::find_if(all, isHeadingRow);
    const bool isHeaded = std::any_of(firstHeader, all.end(), mayHoldResult);
    const std::span lines(isHeaded ? firstHeader : all.begin(), all.end());
    const AnswerLine *typical = typicalRow(lines);
    if (!typical)
        return {};
    typical = fullestRow(lines, *typical);

    const Signature form = signatureOf(*typical);
    AnswerGrid grid;
    const AnswerLine *header = nullptr;
    bool isAfterBreak = false;
    for (const AnswerLine &line : lines) {
        if (isHeadingRow(line)) {
            // Other headings begin another table.
            if (!grid.places.empty() && header && line.headings.size() != header->headings.size())
                break;
            if (grid.places.empty() && (!header || line.headings != header->headings))
                grid.rows.clear();
            header = &line;
        }
        std::optional<GridRow> row = rowOf(line, *typical, form);
        // A lone number above a table is more likely a page's or a student's than a row.
        if (!row
            || (grid.rows.empty() && !header && !mayHoldResult(line) && line.unclear.empty())) {
            isAfterBreak = true;
            continue;
        }
        if (row->isFull && grid.places.empty())
            grid.places = placesOf(*typical, header);
        row->followsBreak = std::exchange(isAfterBreak, row->mayBeRemark);
        grid.rows.push_back(std::move(*row));
    }
    return grid;
}

} // namespace octant
