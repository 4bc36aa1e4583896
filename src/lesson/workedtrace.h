#pragma once

#include "lesson/diagram.h"
#include "lesson/stepvalue.h"
#include "lesson/trace.h"

#include <QJsonObject>

namespace octant {

/// A trace whose steps are rows of named exact values. Its constructor declares the tables, their
/// rows and the result. The pages, the reports, JSON, the checker, Practice and the worksheets'
/// blanks are all made from those. An index counts the rows of all tables together, from 0.
///
/// A subclass also gives constants(), rules(), pseudocodeAt() and stepCaption(), and may give
/// definitions(), derivation() and remark().
class WorkedTrace : public Trace
{
public:
    struct Column
    {
        enum class Use {
            Asked, ///< Practice asks for it, and a worksheet leaves it blank
            Shown, ///< a worksheet leaves it blank, but Practice passes over it
            Label  ///< it says which row this is, so both give it away
        };

        QString key; ///< in JSON and CSV
        QString title;
        Use use = Use::Asked;
        QList<Term> terms{}; ///< all that it may hold, if it holds terms
    };

    struct Table
    {
        QString key;
        QString title; ///< shown if there are several tables
        QList<Column> columns;
        int firstRow = 0;
        int rowCount = 0;
    };

    struct Row
    {
        int table = 0;
        QList<StepValue> values; ///< one for each column
        QString sentence;
    };

    /// What the algorithm is run for: items of a few numbers each, such as points.
    struct Outcome
    {
        enum class Form {
            List,       ///< [[x, y], …], which may be empty
            ListOrNull, ///< the same, but null in JSON if it is empty
            Single      ///< [x, y]
        };

        QList<QList<Fraction>> items{};
        int itemSize = 2;
        Form form = Form::List;
        QString key = "result"; ///< in JSON

        static Outcome ofPoints(const QList<ExactPoint> &points, Form form = Form::List);

        /// "(1, 2), (3, 4)", or a word for nothing.
        QString text() const;
    };

    /// A value that no table holds, but that working by hand often states, such as a slope.
    struct SideValue
    {
        QStringList names{};
        Fraction value{};
    };

    const WorkedTrace *asWorked() const final { return this; }

    const QList<Table> &tables() const { return m_tables; }
    const QList<Row> &rows() const { return m_rows; }
    const Outcome &outcome() const { return m_outcome; }

    /// The result in a sentence or two, and how the topic's other algorithms compare with this one.
    /// It stands under the plot and ends a report.
    virtual QString verdict() const = 0;

    /// The exercise alone. It gives nothing away, and lies under the other two.
    virtual Diagram givenDiagram() const = 0;

    /// All that has been found up to the row at \a index, with that row brought out.
    virtual Diagram diagramAt(int index) const = 0;

    /// What is shown when no row is chosen.
    virtual Diagram finalDiagram() const { return diagramAt(steps()); }

    /// Whether \a numbers are the whole outcome. By default they must be its numbers in order;
    /// override it to accept others, such as the same polygon from another vertex.
    virtual bool isOutcome(const QList<WrittenNumber> &numbers) const;

    /// Whether a line of an answer that makes one choice, such as a side's case, is one row. If
    /// not, a line may run on into the next row.
    virtual bool hasSelfContainedRows() const { return false; }

    /// What an answer may state anywhere, by name, to have it checked.
    virtual QList<SideValue> sideValues() const { return {}; }

    /// Names the slip that gives the wrong outcome \a numbers, if a known one does.
    virtual QString slipInOutcome(const QList<WrittenNumber> & /*numbers*/) const { return {}; }

    /// The same for a wrong cell. For a code, the one number has its digits, read as a decimal.
    virtual QString slipInCell(int /*index*/, int /*column*/,
                               const QList<WrittenNumber> & /*numbers*/) const
    {
        return {};
    }

    /// What its JSON has besides the outcome and the steps.
    virtual QJsonObject moreJson() const { return {}; }

    /// The pixels that Stamp inks. By default, the squares of finalDiagram() in the first tone that
    /// are at least half covered.
    Region outline(Rect clip = Rect::everything()) const override;

    /// By default, the one that came with the row.
    QString sentenceAt(int index) const override { return m_rows.at(index).sentence; }

protected:
    using Trace::Trace;

    /// Begins a table, to which the rows after it belong. One that gets no rows is left out.
    void addTable(const QString &key, const QString &title, const QList<Column> &columns);

    /// Adds a step; there must be at least one. Values that are left off the end are empty. A plot
    /// of pixels that is too large to show whole keeps \a focus in view.
    void addRow(QList<StepValue> values, const QString &sentence, Point focus = {});

    void setOutcome(Outcome outcome) { m_outcome = std::move(outcome); }

private:
    // These belong to traces that choose pixels.
    QString symbol() const final { return {}; }
    Choice choiceAt(int) const final { return {}; }
    QList<QPointF> curveAlong(int, int, double) const final { return {}; }
    QList<QPointF> curveThrough(Rect, int) const final { return {}; }
    Quantities quantities() const final { return {}; }

    QList<Table> m_tables;
    std::optional<Table> m_begun; // until it has a row
    QList<Row> m_rows;
    Outcome m_outcome;
};

} // namespace octant
