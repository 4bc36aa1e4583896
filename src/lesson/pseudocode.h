#pragma once

#include "lesson/trace.h"

#include <QStringList>

namespace octant {

struct CodeLine
{
    QString text;
    bool lit; ///< whether it is what gives the pixel in question
};

/// The trace's method as code, with the axes, signs and ties that apply to its figure.
QList<CodeLine> pseudocodeAt(const Trace &trace, int index);

/// The same loop on one line, for a worked solution. An ellipse has one for each region.
QStringList rulesOf(const Trace &trace);

} // namespace octant
