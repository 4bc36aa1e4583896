#include "lesson/answers/grid.h"

#include "lesson/answers/gridrows.h"
#include "lesson/answers/headings.h"

#include <map>
#include <span>

namespace octant {
namespace {

// Lines above and below a table belong to it only as far as they run on from it.
void dropDistantLines(std::vector<GridRow> &rows)
{
    constexpr int WidestGap = 2;
    const auto isSure = [](const GridRow &row) { return row.isFull && !row.mayBeRemark; };
    const auto areApart = [](const GridRow &a, const GridRow &b) {
        return std::abs(a.lines.front() - b.lines.front()) > WidestGap;
    };
    const auto setAside = [&](const auto &sure, const auto &end) {
        auto last = std::adjacent_find(sure, end, areApart);
        for (auto row = last == end ? end : last + 1; row != end; ++row) {
            row->looksLikeRow = row->looksLikeRow && row->isFull && row->cells.size() > 2;
            if (!row->isFull)
                row->cells.clear();
        }
    };
    if (std::ranges::none_of(rows, isSure))
        return;
    setAside(std::ranges::find_if(rows.rbegin(), rows.rend(), isSure).base() - 1, rows.end());
    setAside(std::make_reverse_iterator(std::ranges::find_if(rows, isSure) + 1), rows.rend());
    std::erase_if(rows, [](const GridRow &row) { return row.cells.empty(); });
}

std::optional<AnswerGrid> rowALine(const AnswerLines &lines)
{
    std::optional<AnswerGrid> grid = gridOfRows(lines);
    if (!grid)
        return {};
    dropDistantLines(grid->rows);
    // One line of nothing but pairs is a list.
    const bool isList = grid->rows.size() == 1 && grid->places.size() > 2
                        && std::ranges::count(grid->places, CellForm::Pair, &GridPlace::form)
                               == std::ssize(grid->places);
    return isList ? std::nullopt : grid;
}

// To save paper, the second half of a table may be set beside the first, under the same headings.
std::optional<AnswerGrid> twoRowsALine(const AnswerLines &lines)
{
    const std::optional<AnswerGrid> wide = rowALine(lines);
    if (!wide || wide->places.size() < 4 || wide->places.size() % 2 != 0)
        return {};
    const auto half = std::ssize(wide->places) / 2;
    const auto middle = wide->places.begin() + half;
    const auto isAlike = [](const GridPlace &a, const GridPlace &b) {
        return a.form == b.form && a.name == b.name && a.isNext == b.isNext && !a.name.isEmpty();
    };
    if (!std::equal(wide->places.begin(), middle, middle, isAlike))
        return {};

    AnswerGrid grid{{wide->places.begin(), middle}, {}};
    std::vector<GridRow> secondHalf;
    for (GridRow row : wide->rows) {
        if (row.isFull) {
            secondHalf.push_back(row);
            secondHalf.back().cells.assign(row.cells.begin() + half, row.cells.end());
            row.cells.resize(half);
        }
        grid.rows.push_back(std::move(row));
    }
    std::ranges::move(secondHalf, std::back_inserter(grid.rows));
    return grid;
}

// Where each step takes several lines, they are joined into one.
std::optional<AnswerGrid> rowAParagraph(const AnswerLines &lines)
{
    std::map<Signature, int> counts;
    int most = 0;
    for (const AnswerLine &line : lines) {
        if (!line.cells.empty())
            most = std::max(most, ++counts[signatureOf(line)]);
    }
    const auto isRepeated = [&](const AnswerLine &line) {
        return !line.cells.empty() && counts[signatureOf(line)] >= std::max(most / 3, 2);
    };
    const auto leader = std::ranges::find_if(lines, isRepeated);
    if (leader == lines.end() || std::ranges::any_of(lines, isHeadingRow))
        return {};

    AnswerLines joined;
    std::map<int, std::vector<int>> sources;
    const Signature opening = signatureOf(*leader);
    for (const AnswerLine &line : std::span(leader, lines.end())) {
        if (!isRepeated(line))
            continue;
        if (signatureOf(line) == opening)
            joined.push_back({.number = line.number});
        sources[joined.back().number].push_back(line.number);
        for (AnswerCell cell : line.cells) {
            cell.field = 0;
            joined.back().cells.push_back(cell);
        }
    }
    const auto paragraphs =
        std::ranges::count_if(sources, [](const auto &each) { return each.second.size() > 1; });
    std::optional<AnswerGrid> grid = paragraphs >= 2 ? gridOfRows(joined) : std::nullopt;
    if (grid) {
        for (GridRow &row : grid->rows)
            row.lines = sources[row.lines.front()];
    }
    return grid;
}

// A table that runs across, with a heading at the start of each line, is turned to run down.
std::optional<AnswerGrid> rowAColumn(const AnswerLines &lines)
{
    AnswerGrid grid;
    QStringList labels;
    std::map<int, GridRow> rows;
    for (const AnswerLine &line : lines) {
        if (line.cells.size() < 2 || line.words > 2
            || std::any_of(line.cells.begin() + 1, line.cells.end(),
                           std::mem_fn(&AnswerCell::isEquated)))
            continue;
        const QString label = line.cells.front().label;
        const QString name = headingName(label);
        if (label.isEmpty() || (line.fields == 1 && !isCommonHeading(name)))
            continue;
        if (labels.contains(label) || grid.places.size() == AnswerGrid::MostPlaces)
            return {};
        labels << label;
        const int field = int(grid.places.size());
        grid.places.push_back({line.cells.front().form, field, name, namesNextValue(label)});
        int column = 0;
        for (AnswerCell cell : line.cells) {
            const bool countsFields = line.fields > std::ssize(line.cells);
            column = countsFields ? std::max(cell.field, column + 1) : column + 1;
            cell.field = field;
            rows[column].cells.push_back(cell);
            rows[column].lines.push_back(line.number);
        }
    }
    if (grid.places.size() < 2)
        return {};
    for (auto &[column, row] : rows) {
        row.isFull =
            std::ranges::equal(row.cells, grid.places, {}, &AnswerCell::form, &GridPlace::form);
        row.keepsFields = true;
        grid.rows.push_back(std::move(row));
    }
    return grid;
}

// Pairs that are written one after another become a row each.
std::optional<AnswerGrid> rowAPair(const AnswerLines &lines)
{
    AnswerGrid grid{{{.form = CellForm::Pair}}, {}};
    bool hasRun = false;
    bool isAfterBreak = false;
    std::ptrdiff_t pairsBefore = 0;
    for (const AnswerLine &line : lines) {
        const auto pairs = countOf(line, CellForm::Pair);
        // Two pairs in a sentence are the ends of a line, in a title.
        const bool isTitle = pairs == 2 && line.words > 1;
        if (pairs == 0 || isTitle || line.isTypesetting
            || (pairs < std::ssize(line.cells) && pairs < 3)) {
            isAfterBreak = true;
            continue;
        }
        hasRun = hasRun || pairs > 1;
        isAfterBreak = isAfterBreak || line.words > 0 || (pairsBefore == 1 && pairs > 2);
        pairsBefore = pairs;
        for (const AnswerCell &cell : line.cells) {
            if (cell.form != CellForm::Pair)
                continue;
            const bool mayBeRemark = pairs == 1 && (line.words > 0 || cell.isEquated);
            grid.rows.push_back({.cells = {cell},
                                 .lines = {line.number},
                                 .isFull = true,
                                 .mayBeRemark = mayBeRemark,
                                 .looksLikeRow = hasLookOfRow(line),
                                 .followsBreak = std::exchange(isAfterBreak, mayBeRemark)});
        }
    }
    return hasRun ? std::optional(grid) : std::nullopt;
}

} // namespace

std::vector<AnswerGrid> AnswerGrid::candidatesIn(const std::vector<AnswerLine> &lines)
{
    std::vector<AnswerGrid> grids;
    for (const auto layout : {rowAColumn, rowALine, twoRowsALine, rowAParagraph, rowAPair}) {
        if (std::optional<AnswerGrid> grid = layout(lines); grid && !grid->places.empty())
            grids.push_back(std::move(*grid));
    }
    return grids;
}

} // namespace octant
