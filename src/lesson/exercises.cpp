#include "lesson/exercises.h"

#include "lesson/story.h"
#include "support/tr.h"

#include <QRandomGenerator>

namespace octant {

QList<Example> classicExamples()
{
    return {{Tr::tr("The classic line"), Figure::line({20, 10}, {30, 18})},
            {Tr::tr("A steep line"), Figure::line({1, 1}, {4, 8})},
            {Tr::tr("A falling line below zero"), Figure::line({7, -3}, {-1, 1})},
            {Tr::tr("A tie"), Figure::line({0, 1}, {2, 0})},
            {Tr::tr("A tie that float rounds the other way"), Figure::line({0, 0}, {12, 2})},
            {Tr::tr("A line on which DDA drifts"), Figure::line({0, 0}, {20'001, 7000})},
            {Tr::tr("The classic circle"), Figure::circle({0, 0}, 10)},
            {Tr::tr("The classic ellipse"), Figure::ellipse({0, 0}, {8, 6})},
            {Tr::tr("An ellipse that loses its tip"), Figure::ellipse({0, 0}, {8, 1})}};
}

Point turnedInto(Point delta, int octant)
{
    const auto [minor, major] = std::minmax({std::abs(delta.x), std::abs(delta.y)});
    const bool steep = octant % 4 >= 2;
    return {(steep ? minor : major) * (octant >= 3 && octant <= 6 ? -1 : 1),
            (steep ? major : minor) * (octant >= 5 ? -1 : 1)};
}

Figure randomLine(int octant, QRandomGenerator &random)
{
    const int major = random.bounded(6, 11);
    const Point from{random.bounded(-5, 10), random.bounded(-5, 10)};
    return Figure::line(from, from + turnedInto({major, random.bounded(2, major)}, octant));
}

QString judgeGuess(const Trace &line, int index, Point guess)
{
    const Choice choice = choiceAt(line, index).value();
    if (guess == line.pixels[index])
        return Tr::tr("Right: %1").arg(sentenceAt(line, index));
    if (guess == choice.kept || guess == choice.moved)
        return Tr::tr("Not %1: %2").arg(written(guess), sentenceAt(line, index));
    return Tr::tr(
               "Not %1: each step goes one along the longer axis, so the next pixel is %2 or %3.")
        .arg(written(guess), written(choice.kept), written(choice.moved));
}

} // namespace octant
