#pragma once

#include "lesson/figure.h"
#include "raster/line.h"

#include <functional>

namespace octant {

enum class Algorithm { Bresenham, Midpoint, TwoPoint, Dda };
enum class Arithmetic { Float, Double, Exact };
enum class Rounding { HalfUp, HalfAway, HalfEven, Truncate };
enum class Update { Before, After };

/// An algorithm with every detail on which textbooks differ.
struct Method
{
    Algorithm algorithm = Algorithm::Bresenham;
    Tie tie = Tie::Step;
    Start start = Start::Low;
    Arithmetic arithmetic = Arithmetic::Float;
    Rounding rounding = Rounding::HalfUp;
    Update update = Update::Before;

    /// An algorithm as it is most often taught.
    static Method usual(Shape shape, Algorithm algorithm);

    friend bool operator==(const Method &, const Method &) = default;
};

/// The algorithms that can draw a shape, the default first.
QList<Algorithm> algorithmsFor(Shape shape);
QString keyOf(Algorithm algorithm);
QString nameOf(Algorithm algorithm);

/// One detail of a method. The command line, the panel and the answer check all read this list.
struct Convention
{
    QString key; ///< the command-line option
    QString label;
    QStringList choiceKeys;
    QStringList choiceLabels;
    std::function<int(const Method &)> choice;
    std::function<void(Method &, int)> choose;
};

QList<Convention> allConventions();

/// The conventions that change the result of an algorithm on a shape.
QList<Convention> conventionsOf(Shape shape, Algorithm algorithm);

/// A method in words: "Bresenham (ties step, start at the low end)".
QString describe(Shape shape, const Method &method);

} // namespace octant
