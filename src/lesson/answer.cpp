#include "lesson/answer.h"

#include "lesson/answergrid.h"
#include "lesson/comparison.h"
#include "support/text.h"
#include "support/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace octant {
namespace {

// Where the pixels may be: one column of pairs, or a column each for x and y.
struct PixelColumns
{
    qsizetype x;
    qsizetype y;

    std::optional<Point> in(const AnswerLine &row) const
    {
        if (x == y)
            return row.cells[x].pair;
        const auto isWhole = [](std::optional<double> value) {
            return value && std::abs(*value) < 1e9 && *value == std::floor(*value);
        };
        const std::optional<double> first = row.cells[x].number;
        const std::optional<double> second = row.cells[y].number;
        return isWhole(first) && isWhole(second) ? std::optional(Point{int(*first), int(*second)})
                                                 : std::nullopt;
    }
};

// How far a pixel is from the figure, roughly.
double distanceFrom(const Figure &figure, Point pixel)
{
    if (figure.shape == Shape::Line)
        return figure.bounds().grown(1).contains(pixel) ? std::abs(errorOf(figure, pixel)) : 1e9;
    const auto from = [&](Point centre) {
        const double rx = std::max(figure.radii.x, 1);
        const double ry = std::max(figure.radii.y, 1);
        return std::abs(std::hypot((pixel.x - centre.x) / rx, (pixel.y - centre.y) / ry) - 1)
               * std::min(rx, ry);
    };
    return std::min(from(figure.origin), from({}));
}

qsizetype readableRows(const AnswerGrid &grid, PixelColumns columns)
{
    return std::ranges::count_if(
        grid.rows, [&](const AnswerLine &row) { return columns.in(row).has_value(); });
}

bool lacksACoordinate(const AnswerGrid &grid)
{
    return grid.roles.contains(Role::X) != grid.roles.contains(Role::Y)
           && !grid.roles.contains(Role::Unknown) && !grid.roles.contains(Role::Pixel);
}

// Of several headed sets of coordinates the last is the result, and those before it are working.
std::optional<PixelColumns> headedColumns(const AnswerGrid &grid)
{
    QList<qsizetype> xs;
    QList<qsizetype> ys;
    std::optional<PixelColumns> best;
    for (qsizetype column = 0; column < grid.roles.size(); ++column) {
        const Role role = grid.roles[column];
        if (role == Role::X || role == Role::Y)
            (role == Role::X ? xs : ys).append(column);
        const bool completesPair =
            (role == Role::X || role == Role::Y) && !xs.isEmpty() && !ys.isEmpty();
        if (role != Role::Pixel && !completesPair)
            continue;
        const PixelColumns columns =
            completesPair ? PixelColumns{xs.back(), ys.back()} : PixelColumns{column, column};
        if (!best || readableRows(grid, columns) + 1 >= readableRows(grid, *best))
            best = columns;
    }
    return best;
}

Result<PixelColumns> fittingColumns(const AnswerGrid &grid, const Figure &figure)
{
    struct Reading
    {
        PixelColumns columns;
        std::vector<std::optional<Point>> pixels;
        double misfit = 0;
    };
    constexpr double FarOff = 2;
    std::vector<Reading> readings;
    for (qsizetype x = 0; x < grid.roles.size(); ++x) {
        for (qsizetype y = x; y <= x + 1 && y < grid.roles.size(); ++y) {
            Reading reading{{x, y}, {}};
            for (const AnswerLine &row : grid.rows) {
                const std::optional<Point> pixel = reading.columns.in(row);
                reading.pixels.push_back(pixel);
                reading.misfit +=
                    pixel ? std::clamp(distanceFrom(figure, *pixel), 0.5, FarOff) : FarOff;
            }
            if (2 * readableRows(grid, reading.columns) >= grid.rows.size())
                readings.push_back(reading);
        }
    }
    if (readings.empty())
        return Error{Tr::tr("No column holds whole pixels. Add the rounded x and y.")};

    std::ranges::stable_sort(readings, {}, &Reading::misfit);
    const Reading &best = readings.front();
    for (const Reading &other : readings) {
        const bool bestFits = best.misfit < FarOff * double(grid.rows.size());
        if (other.pixels != best.pixels && (other.misfit == best.misfit || !bestFits)) {
            return Error{
                Tr::tr(
                    "The table is ambiguous: x could be column %1 or column %2. Add a heading row, such as “k p x y”.")
                    .arg(best.columns.x + 1)
                    .arg(other.columns.x + 1)};
        }
    }
    return best.columns;
}

// With no heading, decisions are the first column that is not the pixel, a count or DDA's sums.
qsizetype decisionColumn(const AnswerGrid &grid, PixelColumns pixels)
{
    if (grid.roles.contains(Role::Decision) || grid.roles.contains(Role::Step)
        || grid.roles[pixels.x] != Role::Unknown)
        return grid.roles.indexOf(Role::Decision);
    bool passedCount = false;
    for (qsizetype column = 0; column < grid.roles.size(); ++column) {
        std::optional<double> previous;
        bool counts = !passedCount;
        bool followsX = true;
        bool followsY = true;
        for (const AnswerLine &row : grid.rows) {
            const std::optional<double> value = row.cells[column].number;
            const std::optional<Point> pixel = pixels.in(row);
            if (!value || !pixel)
                continue;
            counts =
                counts
                && (previous ? *value == *previous + 1 || *value == 0 : *value == 0 || *value == 1);
            followsX = followsX && std::abs(*value - pixel->x) < 1.5;
            followsY = followsY && std::abs(*value - pixel->y) < 1.5;
            previous = value;
        }
        if (column == pixels.x || column == pixels.y || !previous)
            continue;
        if (!counts && !followsX && !followsY)
            return column;
        passedCount = passedCount || counts;
    }
    return -1;
}

// A trace's JSON, or a bare array of pixels, as the table that it stands for.
std::optional<QString> tableFromJson(const QString &text)
{
    const QJsonDocument json = QJsonDocument::fromJson(text.toUtf8());
    const QJsonArray pixels = json.isArray() ? json.array() : json["pixels"].toArray();
    const QJsonArray decisions = json["decisions"].toArray();
    QString table = "x|y|p\n";
    for (qsizetype i = 0; i < pixels.size(); ++i) {
        const auto field = [](const QJsonValue &value) { return value.toVariant().toString(); };
        const QJsonValue pixel = pixels[i];
        table += QString("%1|%2|%3\n")
                     .arg(field(pixel.isArray() ? pixel[0] : pixel["x"]),
                          field(pixel.isArray() ? pixel[1] : pixel["y"]),
                          i < decisions.size() ? field(decisions[i]) : QString());
    }
    return pixels.isEmpty() ? std::nullopt : std::optional(table);
}

} // namespace

Result<Answer> readAnswer(const QString &text, const Figure &figure)
{
    const Result<AnswerGrid> grid =
        AnswerGrid::find(splitAnswer(tableFromJson(text).value_or(text)));
    if (!grid)
        return grid.error();
    if (lacksACoordinate(*grid))
        return Error{Tr::tr("The table has a column for only one of x and y.")};
    const std::optional<PixelColumns> headed = headedColumns(*grid);
    const Result<PixelColumns> columns = headed ? *headed : fittingColumns(*grid, figure);
    if (!columns)
        return columns.error();
    const qsizetype decisions = decisionColumn(*grid, *columns);

    Answer answer;
    for (const AnswerLine &row : grid->rows) {
        const std::optional<Point> pixel = columns->in(row);
        const AnswerCell decision = row.cells.value(decisions);
        // With both this pixel and the next on each row, the last row has no next.
        const bool isSpare = &row == &grid->rows.back() && !answer.empty()
                             && row.cells[columns->x].isEmpty() && row.cells[columns->y].isEmpty();
        if (!pixel && !isSpare)
            return Error{Tr::tr("Line %1, “%2”, has no pixel with a whole x and y.")
                             .arg(row.number)
                             .arg(excerpt(row.text))};
        if (!decision.number && !decision.isEmpty() && !answer.empty()
            && &row != &grid->rows.back())
            return Error{Tr::tr("Line %1, “%2”, has a decision value that is not a number.")
                             .arg(row.number)
                             .arg(excerpt(row.text))};
        if (!pixel)
            continue;
        AnswerRow &read = answer.emplace_back(AnswerRow{*pixel, decision.number, row.number});
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            const AnswerCell &cell = row.cells[column];
            const bool isCount = grid->roles[column] == Role::Step
                                 || (column <= 1 && cell.number
                                     && std::abs(*cell.number - double(answer.size())) <= 2
                                     && *cell.number == std::floor(*cell.number));
            if (column == columns->x || column == columns->y || column == decisions || isCount
                || !cell.hasValue())
                continue;
            read.hasOtherValues = true;
            read.hasFractions =
                read.hasFractions || (cell.number && *cell.number != std::floor(*cell.number));
        }
    }
    return answer;
}

} // namespace octant
