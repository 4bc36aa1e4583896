#pragma once

#include "lesson/facts.h"
#include "lesson/steptable.h"

#include <QByteArray>

namespace octant {

/// A worked solution, before it is set in a format. What it was made of must outlive it.
struct Report
{
    QString title;
    QList<Fact> given;
    QList<Fact> constants;
    StepTable table;
    QStringList conclusions;

    /// What the figure shows: one trace, or two laid over each other.
    QList<const Trace *> traces;

    static Report of(const Trace &trace);
    static Report of(const Comparison &comparison);
};

/// "Δx = 10, Δy = 8, …"
QString asEquations(const QList<Fact> &facts);

/// Plain text with aligned columns.
QString toText(const Report &report);

} // namespace octant
