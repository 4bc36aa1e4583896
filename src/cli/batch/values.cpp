#include "cli/batch/values.h"

#include "document/limits.h"
#include "formats/nametemplate.h"

#include <QRegularExpression>

#include <cmath>

namespace octant::batch {
namespace {

// Empty unless all are whole numbers.
QList<int> numbersIn(QString text)
{
    static const QRegularExpression decoration(R"(^[\s'"\[]+|[\s'"\]]+$)");
    QList<int> numbers;
    for (const QString &part : text.remove(decoration).split(',')) {
        bool isNumber = false;
        numbers.append(part.toInt(&isNumber));
        if (!isNumber)
            return {};
    }
    return numbers;
}

} // namespace

Status readPixels(const QString &text, int &pixels)
{
    bool isNumber = false;
    pixels = text.toInt(&isNumber);
    if (!isNumber || pixels < 0 || pixels > limits::Side)
        return Error{Tr::tr("Give a whole number from 0 to %1.").arg(limits::Side)};
    return Done{};
}

Status readFactor(const QString &text, double &factor)
{
    factor = text.toDouble();
    if (std::isnan(factor) || factor <= 0 || factor > limits::Side)
        return Error{Tr::tr("Give a number above 0, such as 2 or 0.5.")};
    return Done{};
}

Status readRange(const QString &text, std::optional<FrameRange> &range)
{
    const QList<int> ends = numbersIn(text);
    if (ends.size() != 2 || ends[0] < 0 || ends[1] < ends[0])
        return Error{Tr::tr("Give the first and the last frame, counted from 0, such as 2,5.")};
    range = FrameRange{ends[0], ends[1]};
    return Done{};
}

Status readBox(const QString &text, Rect &box)
{
    const QList<int> numbers = numbersIn(text);
    const auto isFar = [](int number) { return number < -limits::Reach || number > limits::Reach; };
    if (numbers.size() != 4 || numbers[2] < 1 || numbers[3] < 1
        || std::ranges::any_of(numbers, isFar))
        return Error{Tr::tr("Give x, y, width and height, such as 0,0,16,16.")};
    box = Rect::ofSize(numbers[2], numbers[3]).translated({numbers[0], numbers[1]});
    return limits::checkSize(box.width(), box.height());
}

Status readTemplate(const QString &text, QString &format)
{
    format = text;
    return NameTemplate(text).check();
}

} // namespace octant::batch
