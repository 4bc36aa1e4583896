#pragma once

#include "lesson/answers/cells.h"
#include "lesson/workedtrace.h"

namespace octant {

/// A number or a term in the answer to a worked exercise.
struct AnswerAtom
{
    TextSpan span{};
    WrittenNumber number{};
    QString word{};                    ///< set if it is one of the trace's terms
    bool isInProse = false;            ///< its line has words that no table has
    bool mayBeAside = false;           ///< it may only number its row, or repeat a given point
    bool isInOneRow = false;           ///< all of its line belongs to one row of a table
    std::optional<double> sideValue{}; ///< what belongs, if it is named as one of the side values
};

/// The numbers in one line of text. Of "u = 5/20 = 0.25" only the last counts.
QList<WrittenNumber> numbersIn(const QString &line);

/// Whether \a text says that a result is empty: "rejected", "none", "null" and the like.
bool saysNothingIsLeft(const QString &text);

/// Whether \a line announces the result: "Answer: …".
bool announcesResult(const QString &line);

/// The lines of an answer in plain characters. JSON becomes one line with the outcome in it.
QStringList workedAnswerLines(const QString &text, const QString &outcomeKey);

/// \a text with a point for each comma that may be a decimal mark. That of "(6,3)" is none, but
/// those of "0,25", "(6; 3,5)" and "(6, 3,5)" may be.
QString withDecimalPoints(QString text);

/// The values in \a lines, in order. Lines that only repeat the words of a worked solution of
/// \a trace are passed over.
QList<AnswerAtom> atomsIn(const QStringList &lines, const WorkedTrace &trace);

} // namespace octant
