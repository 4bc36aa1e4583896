#include "lesson/notation.h"

#include <array>

namespace octant {

QString written(std::int64_t number)
{
    return QString::number(number).replace(u'-', MinusSign);
}

QString written(Decision decision)
{
    constexpr std::array fractions{"", ".25", ".5", ".75"};
    if (decision.whole >= 0 || decision.quarters == 0)
        return written(decision.whole) + fractions.at(decision.quarters);
    return MinusSign + written(-decision.whole - 1) + fractions.at(4 - decision.quarters);
}

QString written(Point pixel)
{
    return u'(' + written(pixel.x) + ", " + written(pixel.y) + u')';
}

QString decimal(double number, int places)
{
    QString text = QString::number(number, 'f', places);
    while (text.contains(u'.') && (text.endsWith(u'0') || text.endsWith(u'.')))
        text.chop(1);
    return text == "-0" ? "0" : text.replace(u'-', MinusSign);
}

QString added(std::int64_t term)
{
    return (term < 0 ? "− " : "+ ") + written(std::abs(term));
}

QString withAsciiMinus(QString text)
{
    return std::move(text.replace(MinusSign, u'-'));
}

} // namespace octant
