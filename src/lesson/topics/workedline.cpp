#include "lesson/topics/workedline.h"

#include "lesson/topics/line.h"
#include "raster/walk.h"
#include "support/tr.h"

#include <QLocale>
#include <QRandomGenerator>

namespace octant {
namespace {

// A longer line's table would not keep up with the pointer.
constexpr int MostStepsFollowed = 2048;

} // namespace

QList<Topic::Input> WorkedLineTopic::inputs() const
{
    const Input::Kind kind = inputKind();
    return {{"X0", kind}, {"Y0", kind}, {"X1", kind}, {"Y1", kind}};
}

Status WorkedLineTopic::validate(const Figure &figure) const
{
    const auto steps = qint64(Line(figure.point(0), figure.point(1)).majorLength());
    if (steps <= detail::LongestWalk)
        return Done{};
    return Error{Tr::tr("The line has %1 steps, but this topic works through at most %2.")
                     .arg(QLocale().toString(steps), QLocale().toString(detail::LongestWalk))};
}

std::optional<Explained> WorkedLineTopic::explain(const CanvasGesture &gesture) const
{
    if (gesture.kind != CanvasGesture::Kind::Line)
        return {};
    if (Line(gesture.points.front(), gesture.points.back()).majorLength() > MostStepsFollowed) {
        return Explained{Error{
            Tr::tr("This topic follows lines of up to %1 steps. Type the ends of a longer one.")
                .arg(QLocale().toString(MostStepsFollowed))}};
    }
    return Explained{Figure::of(*this, Figure::valuesOf(gesture.points))};
}

QStringList WorkedLineTopic::practiceKinds() const
{
    return lineTopic().practiceKinds();
}

Figure WorkedLineTopic::randomFigure(int kind, QRandomGenerator &random) const
{
    Figure figure = lineTopic().randomFigure(kind, random);
    figure.topic = this;
    return figure;
}

std::optional<Figure> WorkedLineTopic::variantOf(const Figure &model, int reach,
                                                 QRandomGenerator &random) const
{
    const Line line(model.point(0), model.point(1), Tie::Step, Start::Given);
    const int shiftX = random.bounded(-reach, reach + 1);
    const int shiftY = random.bounded(-reach, reach + 1);
    const int tilt = random.bounded(-2, 3);

    // A flat or a diagonal line stays one, and no other becomes one.
    const auto isSloping = [&](std::int64_t minor) {
        return minor > 0 && minor < line.majorLength();
    };
    const bool tilts = isSloping(line.minorLength()) && isSloping(line.minorLength() + tilt);
    const Point lean =
        tilts ? Point{tilt * line.minorStep().x, tilt * line.minorStep().y} : Point();

    const Result<Figure> variant =
        Figure::of(*this, {model.value(0) + shiftX, model.value(1) + shiftY,
                           model.value(2) + shiftX + lean.x, model.value(3) + shiftY + lean.y});
    return variant ? std::optional(*variant) : std::nullopt;
}

Figure WorkedLineTopic::between(const ExactPoint &from, const ExactPoint &to) const
{
    return *Figure::of(*this, {from.x, from.y, to.x, to.y});
}

} // namespace octant
