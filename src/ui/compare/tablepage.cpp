#include "ui/compare/pages.h"

#include "handouts/numberwriter.h"
#include "lesson/octants.h"
#include "lesson/workedtrace.h"
#include "support/tr.h"
#include "ui/compare/lesson.h"
#include "ui_tablepage.h"

#include <QPainter>
#include <QStyledItemDelegate>
#include <QTabBar>

namespace octant {
namespace {

class StepModel : public QAbstractTableModel
{
public:
    StepModel(Lesson &lesson, QObject *parent) : QAbstractTableModel(parent), m_lesson(lesson)
    {
        // The cells refer to the trace, so none may be read until the next one is there.
        connect(&lesson, &Lesson::aboutToChange, this, [this] { m_table.rows = 0; });
        connect(&lesson, &Lesson::changed, this, &StepModel::follow);
        follow();
    }

    /// Which of a trace's tables it holds, and the index of the step in its first row.
    int shownTable() const { return m_shown; }
    int firstStep() const
    {
        const WorkedTrace *worked = m_lesson.trace().asWorked();
        return worked ? worked->tables()[m_shown].firstRow : 0;
    }

    void showTable(int which)
    {
        m_shown = which;
        resetTo(chooseTable());
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : m_rowCount;
    }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_table.columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal
                   ? m_table.columns.value(section).title
                   : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (index.row() >= m_table.rows)
            return {};
        const Comparison *comparison = m_lesson.comparison();
        if (role == Qt::DisplayRole || role == Qt::ToolTipRole)
            return m_table.columns[index.column()].cell(index.row());

        if (role == Qt::BackgroundRole && comparison && comparison->differenceAt(index.row()))
            return QColor(255, 154, 60, 70);
        return {};
    }

private:
    StepTable chooseTable()
    {
        const QList<StepTable> tables = m_lesson.comparison()
                                            ? QList{StepTable::of(*m_lesson.comparison())}
                                            : StepTable::allOf(m_lesson.trace());
        m_shown = std::min(m_shown, int(tables.size()) - 1);
        return tables[m_shown];
    }

    void resetTo(const StepTable &table)
    {
        beginResetModel();
        m_table = table;
        m_rowCount = table.rows;
        endResetModel();
    }

    // A rubber band changes only the rows. A reset would have the header made and painted again.
    void follow()
    {
        const StepTable table = chooseTable();
        if (table.rows == 0 || table.line(-1) != m_table.line(-1))
            return resetTo(table);
        m_table = table;
        if (table.rows > m_rowCount) {
            beginInsertRows({}, m_rowCount, table.rows - 1);
            m_rowCount = table.rows;
            endInsertRows();
        } else if (table.rows < m_rowCount) {
            beginRemoveRows({}, table.rows, m_rowCount - 1);
            m_rowCount = table.rows;
            endRemoveRows();
        }
        emit dataChanged(index(0, 0), index(m_rowCount - 1, columnCount({}) - 1));
    }

    Lesson &m_lesson;
    StepTable m_table;
    int m_rowCount = 0; // as the views have been told
    int m_shown = 0;
};

// The whole table is painted at each move of a rubber band, and the style's way takes twice as
// long.
class PlainDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    NumberWriter &numbers() { return m_numbers; }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        if (const QVariant tint = index.data(Qt::BackgroundRole); selected || tint.isValid())
            painter->fillRect(option.rect,
                              selected ? option.palette.highlight() : tint.value<QColor>());
        painter->setPen(
            (selected ? option.palette.highlightedText() : option.palette.text()).color());
        m_numbers.draw(*painter, option.rect, Qt::AlignCenter, index.data().toString());
    }

private:
    mutable NumberWriter m_numbers;
};

void sizeRows(QTableView &view)
{
    QHeaderView &rows = *view.verticalHeader();
    const int line = view.fontMetrics().height();
    if (rows.minimumSectionSize() == line && rows.defaultSectionSize() == line + 3)
        return;
    rows.setMinimumSectionSize(line);
    rows.setDefaultSectionSize(line + 3);
}

// Gives the last column the room that is left. A header that stretches it by itself is measured and
// painted again whenever the number of rows changes.
class LastColumn : public QObject
{
public:
    explicit LastColumn(QHeaderView *header) : QObject(header), m_header(header)
    {
        connect(header, &QHeaderView::geometriesChanged, this, &LastColumn::stretch);
        connect(header, &QHeaderView::sectionResized, this, &LastColumn::stretch);
    }

    void setLeastWidth(int width)
    {
        m_leastWidth = width;
        stretch();
    }

private:
    void stretch()
    {
        const int last = m_header->count() - 1;
        if (last >= 0)
            m_header->resizeSection(
                last, std::max(m_header->width() - m_header->sectionPosition(last), m_leastWidth));
    }

    QHeaderView *m_header;
    int m_leastWidth = 0;
};

// Judges by a few rows: the header's own modes would read all of them at each change.
void sizeColumns(QTableView &view, LastColumn &lastColumn, NumberWriter &numbers, int notableRow,
                 bool isIrregular)
{
    const QAbstractItemModel &model = *view.model();
    const int last = model.rowCount() - 1;
    constexpr int FewRows = 40;
    QList<int> rows{notableRow, std::min(1, last), last / 2, std::max(last - 1, 0), last};
    for (int row = 0; isIrregular && row < std::min(last, FewRows); ++row)
        rows.append(row);
    for (int column = 0; column < model.columnCount(); ++column) {
        const auto widthOf = [&](const QVariant &text) {
            return qRound(numbers.widthOf(view.font(), text.toString()));
        };
        int width = widthOf(model.headerData(column, Qt::Horizontal));
        for (const int row : std::as_const(rows))
            width = std::max(width, widthOf(model.index(row, column).data()));
        width = std::max(width + 10, 30);
        if (column + 1 < model.columnCount())
            view.setColumnWidth(column, width);
        else
            lastColumn.setLeastWidth(width);
    }
}

void showConstants(const Ui::TablePage &form, const Lesson &lesson)
{
    QString text = asUnbrokenEquations(lesson.trace().constants());
    const LineTrace *line = lesson.trace().asLine();
    if (line) {
        text += '\n' + line->octantSentence();
        form.wheel->setOctant(octantOf(line->to() - line->from()), lesson.view().yUp);
    } else {
        const Trace &trace = lesson.trace();
        const QStringList definitions = trace.definitions();
        if (trace.asWorked())
            text += '\n' + (definitions.isEmpty() ? trace.rules() : definitions).join("  •  ");
        else
            text += '\n' + definitions.join("; ");
    }
    form.constants->setText(text.trimmed());
    form.wheel->setVisible(line != nullptr);
}

void listTables(QTabBar &tabs, const Trace &trace, int shown)
{
    const QSignalBlocker blocker(tabs);
    const int count = trace.asWorked() ? int(trace.asWorked()->tables().size()) : 0;
    while (tabs.count() > count)
        tabs.removeTab(tabs.count() - 1);
    for (int i = 0; i < count; ++i) {
        if (i == tabs.count())
            tabs.addTab({});
        tabs.setTabText(i, trace.asWorked()->tables()[i].title);
    }
    tabs.setCurrentIndex(shown);
    tabs.setVisible(count > 1);
}

} // namespace

QWidget *createTablePage(Lesson &lesson)
{
    auto *page = new QWidget;
    Ui::TablePage form;
    form.setupUi(page);
    form.constants->setLines(4);
    QTableView *table = form.table;
    auto *model = new StepModel(lesson, page);
    table->setModel(model);
    // The headings do not depend on the cells, but would be measured and painted again with them.
    QObject::disconnect(model, &StepModel::dataChanged, table->horizontalHeader(), nullptr);
    auto *tabs = new QTabBar;
    tabs->setObjectName("tables");
    tabs->setAccessibleName(Tr::tr("Tables"));
    tabs->setExpanding(false);
    form.layout1->insertWidget(form.layout1->indexOf(table), tabs);
    auto *lastColumn = new LastColumn(table->horizontalHeader());
    auto *delegate = new PlainDelegate(table);
    table->setItemDelegate(delegate);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);

    const auto refresh = [&lesson, table, model, delegate, lastColumn, tabs, form] {
        listTables(*tabs, lesson.trace(), model->shownTable());
        showConstants(form, lesson);
        sizeRows(*table);
        int notableRow = 0;
        if (lesson.comparison() && !lesson.comparison()->differences().empty())
            notableRow = lesson.comparison()->differences().front().index;
        sizeColumns(*table, *lastColumn, delegate->numbers(), notableRow,
                    lesson.trace().asWorked() != nullptr);
        // The scroll bar needs its new range first.
        table->doItemsLayout();
        if (lesson.current() == Lesson::NoStep)
            table->scrollTo(table->model()->index(notableRow, 0),
                            QAbstractItemView::PositionAtCenter);
    };
    // Or else the view would select another row when the selected one goes.
    QObject::connect(&lesson, &Lesson::aboutToChange, table->selectionModel(),
                     &QItemSelectionModel::reset);
    QObject::connect(&lesson, &Lesson::changed, page, refresh);
    QObject::connect(&lesson, &Lesson::viewChanged, page, refresh);
    QObject::connect(tabs, &QTabBar::currentChanged, page, [model, refresh](int which) {
        model->showTable(which);
        refresh();
    });
    refresh();

    QObject::connect(form.wheel, &OctantWheel::chosen, &lesson, [&lesson](int octant) {
        const LineTrace *line = lesson.trace().asLine();
        if (!line)
            return;
        const Point end = line->from() + turnedInto(line->to() - line->from(), octant);
        if (Rect{0, 0, 0, 0}.grown(Figure::Limit).contains(end))
            lesson.setFigure(line->figure().withPoint(1, end));
    });
    QObject::connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, &lesson,
                     [&lesson, model](const QItemSelection &selected) {
                         if (!selected.isEmpty())
                             lesson.setCurrent(model->firstStep() + selected.front().top());
                     });
    QObject::connect(&lesson, &Lesson::currentChanged, page, [&lesson, table, model, tabs] {
        if (lesson.current() == Lesson::NoStep)
            return table->clearSelection();
        if (const WorkedTrace *worked = lesson.trace().asWorked())
            tabs->setCurrentIndex(worked->rows()[lesson.current()].table);
        table->setCurrentIndex(model->index(lesson.current() - model->firstStep(),
                                            std::max(table->currentIndex().column(), 0)));
    });
    return page;
}

} // namespace octant
