#pragma once

#include "lesson/trace.h"

class QRandomGenerator;

namespace octant {

struct Example
{
    QString name;
    Figure figure;
};

/// The textbook classics, a tie, a drifting line and the ellipse method's flaw.
QList<Example> classicExamples();

/// The mirror image of \a delta that lies in \a octant (1 to 8).
Point turnedInto(Point delta, int octant);

/// A short line that lies strictly inside \a octant.
Figure randomLine(int octant, QRandomGenerator &random);

/// Whether and why \a guess is the pixel at \a index (from 1) of a line.
QString judgeGuess(const Trace &line, int index, Point guess);

} // namespace octant
