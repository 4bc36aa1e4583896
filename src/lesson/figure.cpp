#include "lesson/figure.h"

#include "lesson/notation.h"
#include "support/tr.h"

#include <QRegularExpression>

namespace octant {

Result<Figure> Figure::parse(Shape shape, const QStringList &numbers)
{
    const QStringList names = numberNames(shape);
    if (numbers.size() != names.size()) {
        return Error{Tr::tr("Expected the numbers %1, but found %n.", nullptr, int(numbers.size()))
                         .arg(names.join(' '))};
    }

    static const QRegularExpression wholeNumber("^[-+]?[0-9]+$");
    QList<int> n;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QString text = numbers[i].trimmed().replace(MinusSign, u'-');
        if (!wholeNumber.match(text).hasMatch())
            return Error{Tr::tr("%1 must be a whole number, not “%2”.").arg(names[i], numbers[i])};
        bool fits = false;
        const int value = text.toInt(&fits);
        if (!fits || value < -Limit || value > Limit)
            return Error{Tr::tr("%1 is %2, past the limit of ±1,000,000.").arg(names[i], text)};
        if (shape != Shape::Line && i >= 2 && value < 0)
            return Error{Tr::tr("The radius %1 is %2, but a radius cannot be negative.")
                             .arg(names[i], text)};
        n.append(value);
    }

    if (shape == Shape::Circle)
        return circle({n[0], n[1]}, n[2]);
    return shape == Shape::Line ? line({n[0], n[1]}, {n[2], n[3]})
                                : ellipse({n[0], n[1]}, {n[2], n[3]});
}

QStringList Figure::numberNames(Shape shape)
{
    if (shape == Shape::Circle)
        return {"CX", "CY", "R"};
    return shape == Shape::Line ? QStringList{"X0", "Y0", "X1", "Y1"}
                                : QStringList{"CX", "CY", "RX", "RY"};
}

QList<int> Figure::numbers() const
{
    if (shape == Shape::Circle)
        return {origin.x, origin.y, radii.x};
    const Point second = shape == Shape::Line ? end : radii;
    return {origin.x, origin.y, second.x, second.y};
}

Rect Figure::bounds() const
{
    return shape == Shape::Line ? Rect::spanning(origin, end)
                                : Rect::spanning(origin - radii, origin + radii);
}

QString Figure::title() const
{
    if (shape == Shape::Line)
        return Tr::tr("Line from %1 to %2").arg(written(origin), written(end));
    if (shape == Shape::Circle)
        return Tr::tr("Circle about %1 with radius %2").arg(written(origin)).arg(radii.x);
    return Tr::tr("Ellipse about %1 with radii %2 and %3")
        .arg(written(origin))
        .arg(radii.x)
        .arg(radii.y);
}

QString keyOf(Shape shape)
{
    return shape == Shape::Line ? "line" : shape == Shape::Circle ? "circle" : "ellipse";
}

int octantOf(Point delta)
{
    const bool steep = std::abs(delta.y) > std::abs(delta.x);
    if (delta.y >= 0)
        return delta.x >= 0 ? (steep ? 2 : 1) : (steep ? 3 : 4);
    return delta.x < 0 ? (steep ? 6 : 5) : (steep ? 7 : 8);
}

} // namespace octant
