#include "lesson/timing.h"

#include "lesson/linetrace.h"
#include "support/tr.h"

#include <QElapsedTimer>

namespace octant {
namespace {

// The method as it is taught: f in full at both candidates. Traces derive it from the engine.
template<typename Visit>
void runTwoPoint(const Line &line, Visit visit)
{
    const std::int64_t a = 2 * line.minorLength();
    const std::int64_t b = -2 * line.majorLength();
    Point pixel = line.first();
    visit(pixel);
    for (std::int64_t n = 1, j = 0; n <= line.majorLength(); ++n) {
        const std::int64_t d = std::abs(a * n + b * j) - std::abs(a * n + b * (j + 1));
        const bool steps = d > 0 || (d == 0 && line.tie() == Tie::Step);
        j += steps ? 1 : 0;
        pixel = pixel + line.majorStep() + (steps ? line.minorStep() : Point());
        visit(pixel);
    }
}

double nanosecondsPerPixel(const Figure &figure, const Method &method)
{
    // Volatile, so that no pixel is optimised away.
    [[maybe_unused]] volatile int sink = 0;
    const auto plot = [&](Point pixel) { sink = pixel.x ^ pixel.y; };

    QElapsedTimer timer;
    timer.start();
    std::int64_t pixels = 0;
    while (pixels < 1'000'000) {
        const Line line(figure.origin, figure.end, method.tie, method.start);
        if (method.algorithm == Algorithm::Dda)
            runDda(line, method.arithmetic, [&](double x, double y) {
                plot({rounded(x, method.rounding), rounded(y, method.rounding)});
            });
        else if (method.algorithm == Algorithm::TwoPoint)
            runTwoPoint(line, plot);
        else
            std::ranges::for_each(line, plot);
        pixels += line.size();
    }
    return double(timer.nsecsElapsed()) / double(pixels);
}

} // namespace

QString timeMethods(const Figure &line, const Method &first, const Method &second)
{
    constexpr int Rounds = 15;
    std::array<std::array<double, Rounds>, 2> samples{};
    for (int round = 0; round < Rounds; ++round) {
        samples[0][round] = nanosecondsPerPixel(line, first);
        samples[1][round] = nanosecondsPerPixel(line, second);
    }
    std::ranges::sort(samples[0]);
    std::ranges::sort(samples[1]);
    const double a = samples[0][Rounds / 2];
    const double b = samples[1][Rounds / 2];

    const QString times =
        Tr::tr("%1 took %2 ns a pixel, and %3 took %4 ns.")
            .arg(nameOf(first.algorithm), decimal(a, 2), nameOf(second.algorithm), decimal(b, 2));
    const double ratio = std::max(a, b) / std::min(a, b);
    if (ratio < 1.1)
        return times + ' ' + Tr::tr("That is too close to call.");
    return times + ' '
           + Tr::tr("Here and now, %1 is %2 times as fast.")
                 .arg(nameOf((a < b ? first : second).algorithm), decimal(ratio, 1));
}

} // namespace octant
