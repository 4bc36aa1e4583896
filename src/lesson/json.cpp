#include "lesson/json.h"

#include "lesson/steptable.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace octant {
namespace {

// The long arrays are written directly: QJsonArray would take gigabytes for millions of pixels,
// and would round an ellipse's decisions to doubles.
template<typename Range, typename Write>
QByteArray member(const char *key, const Range &items, Write write)
{
    QByteArray text = ",\"" + QByteArray(key) + "\":[";
    for (const auto &item : items)
        text.append(write(item)).append(',');
    if (text.endsWith(','))
        text.chop(1);
    return text.append(']');
}

QByteArray pixelJson(Point pixel)
{
    return '[' + QByteArray::number(pixel.x) + ',' + QByteArray::number(pixel.y) + ']';
}

QByteArray document(const Figure &figure, QJsonObject head, const QByteArray &members)
{
    QJsonArray numbers;
    for (const int number : figure.numbers())
        numbers.append(number);
    head["shape"] = keyOf(figure.shape);
    head["numbers"] = numbers;
    return QJsonDocument(head).toJson(QJsonDocument::Compact).chopped(1) + members + "}\n";
}

// A method as the command-line options that select it.
QJsonObject toJsonObject(Shape shape, const Method &method)
{
    QJsonObject object{{"algorithm", keyOf(method.algorithm)}};
    for (const Convention &each : conventionsOf(shape, method.algorithm))
        object[each.key] = each.choiceKeys.at(each.choice(method));
    return object;
}

QJsonObject summaryJson(const Trace &trace)
{
    const Accuracy accuracy = accuracyOf(trace);
    return {{"method", toJsonObject(Shape::Line, trace.method)},
            {"greatestDistance", accuracy.greatest},
            {"meanDistance", accuracy.mean}};
}

} // namespace

QByteArray toJson(const Trace &trace)
{
    QByteArray members = member("pixels", trace.pixels, pixelJson);
    members += member("decisions", trace.decisions, [](Decision decision) {
        return withAsciiMinus(written(decision)).toLatin1();
    });
    if (trace.isDda()) {
        members += member("positions", trace.positions, [](QPointF at) {
            return '[' + QByteArray::number(at.x(), 'g', QLocale::FloatingPointShortest) + ','
                   + QByteArray::number(at.y(), 'g', QLocale::FloatingPointShortest) + ']';
        });
    }
    if (trace.figure.shape != Shape::Line)
        members += member("outline", trace.outline().pixels(), pixelJson);
    return document(trace.figure, {{"method", toJsonObject(trace.figure.shape, trace.method)}},
                    members);
}

QByteArray toJson(const Comparison &comparison)
{
    const auto differenceJson = [](const Difference &each) {
        return R"({"bresenham":)" + pixelJson(each.first) + R"(,"dda":)" + pixelJson(each.second)
               + R"(,"cause":")" + keyOf(each.cause).toLatin1() + R"("})";
    };
    const QJsonObject summary{{"bresenham", summaryJson(comparison.first())},
                              {"dda", summaryJson(comparison.second())}};
    return document(comparison.first().figure, {{"summary", summary}},
                    member("bresenham", comparison.first().pixels, pixelJson)
                        + member("dda", comparison.second().pixels, pixelJson)
                        + member("differences", comparison.differences(), differenceJson));
}

QByteArray toJson(const Verdict &verdict)
{
    const Figure &figure = verdict.trace.figure;
    QJsonArray conventions;
    for (const Method &method : verdict.conventions)
        conventions.append(toJsonObject(figure.shape, method));
    QJsonObject head{{"correct", verdict.isRight()},
                     {"complete", verdict.isRight() && verdict.missing == 0},
                     {"conventions", conventions},
                     {"rows", int(verdict.answer.size())}};

    if (const std::optional<Mistake> &mistake = verdict.mistake) {
        const Mistake pixel = verdict.wrongPixel.value_or(*mistake);
        const auto pair = [](Point p) { return QJsonValue(QJsonArray{p.x, p.y}); };
        head["method"] = toJsonObject(figure.shape, verdict.trace.method);
        head["row"] = mistake->row + 1;
        head["line"] = verdict.answer[mistake->row].line;
        head["expected"] = pixel.expected ? pair(*pixel.expected) : QJsonValue();
        head["found"] = pair(verdict.answer[pixel.row].pixel);
        if (mistake->expectedDecision) {
            head["expectedDecision"] = mistake->expectedDecision->toDouble();
            head["foundDecision"] = verdict.answer[mistake->row].decision.value_or(0);
        }
    }
    return document(figure, head, {});
}

} // namespace octant
