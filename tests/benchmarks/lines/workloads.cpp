#include "lines/workloads.h"

#include <cmath>
#include <numbers>
#include <random>

namespace octant {
namespace {

// Changing the pen costs QPainter more than a short line does, so colours come in runs.
constexpr std::size_t LinesPerColour = 64;
constexpr double FullTurn = 2 * std::numbers::pi;

// The standard's distributions differ between libraries, and its engines do not.
class Chance
{
public:
    int below(int limit) { return int(m_engine() % unsigned(limit)); }
    double fraction() { return (double(m_engine()) + 0.5) / 0x1p32; }
    double normal() { return std::sqrt(-2 * std::log(fraction())) * std::cos(angle()); }
    double angle() { return FullTurn * fraction(); }
    std::uint32_t colour() { return std::uint32_t(m_engine()) | 0xff000001; }

private:
    std::mt19937 m_engine{2024};
};

Point nearestPixel(double x, double y, const Workload &workload)
{
    return {std::clamp(int(std::lround(x)), 0, workload.width - 1),
            std::clamp(int(std::lround(y)), 0, workload.height - 1)};
}

// A tilted torus in perspective. Each vertex begins three edges, and each ring has a colour.
Workload mesh()
{
    constexpr int Rings = 200;
    constexpr int Sides = 100;
    constexpr double Tilt = 1.0;
    Workload workload{"mesh", 1920, 1080, {}};
    const auto vertex = [&](int ring, int side) {
        const double around = FullTurn * ring / Rings;
        const double radius = 1 + 0.4 * std::cos(FullTurn * side / Sides);
        const double up = 0.4 * std::sin(FullTurn * side / Sides);
        const double y = radius * std::sin(around);
        const double scale = 2400 / (5 + y * std::sin(Tilt) + up * std::cos(Tilt));
        return nearestPixel(960 + scale * radius * std::cos(around),
                            600 + scale * (y * std::cos(Tilt) - up * std::sin(Tilt)), workload);
    };
    Chance chance;
    for (int ring = 0; ring < Rings; ++ring) {
        const std::uint32_t colour = chance.colour();
        for (int side = 0; side < Sides; ++side) {
            for (const Point step : {Point{1, 0}, Point{0, 1}, Point{1, 1}})
                workload.lines.push_back(
                    {vertex(ring, side), vertex(ring + step.x, side + step.y), colour});
        }
    }
    return workload;
}

// Wandering borders. The lengths of their segments follow those of Natural Earth's 1:50m countries
// at this size: a fifth are one pixel, half are two, and one in twenty is more than four.
Workload map()
{
    constexpr std::size_t Segments = 79'000;
    Workload workload{"map", 3840, 1920, {}};
    Chance chance;
    while (workload.lines.size() < Segments) {
        const std::uint32_t colour = chance.colour();
        double x = chance.below(workload.width);
        double y = chance.below(workload.height);
        double heading = chance.angle();
        for (int left = 2 + chance.below(77); left > 0 && workload.lines.size() < Segments;
             --left) {
            const Point from = nearestPixel(x, y, workload);
            const double length = 1.15 * std::exp(0.75 * chance.normal());
            heading += 0.7 * chance.normal();
            x += length * std::cos(heading);
            y += length * std::sin(heading);
            workload.lines.push_back({from, nearestPixel(x, y, workload), colour});
        }
    }
    return workload;
}

// A slow wave with noise on it, about a hundred samples to a column.
Workload chart()
{
    constexpr int Samples = 200'000;
    Workload workload{"chart", 1920, 1080, {}};
    Chance chance;
    const auto sample = [&](int index) {
        const double time = double(index) / Samples;
        return nearestPixel(time * (workload.width - 1),
                            540 + 300 * std::sin(3 * FullTurn * time) + 25 * chance.normal(),
                            workload);
    };
    Point from = sample(0);
    for (int index = 1; index <= Samples; ++index) {
        const Point to = sample(index);
        workload.lines.push_back({from, to, 0xff2080e0});
        from = to;
    }
    return workload;
}

Workload boxes()
{
    constexpr int LongestSide = 300;
    Workload workload{"boxes", 1920, 1080, {}};
    Chance chance;
    std::uint32_t colour = 0;
    for (int box = 0; box < 5000; ++box) {
        if (workload.lines.size() % LinesPerColour == 0)
            colour = chance.colour();
        const Point size{chance.below(LongestSide), chance.below(LongestSide)};
        const Point corner{chance.below(workload.width - size.x),
                           chance.below(workload.height - size.y)};
        Point from = corner;
        for (const Point offset : {Point{size.x, 0}, size, Point{0, size.y}, Point{}}) {
            workload.lines.push_back({from, corner + offset, colour});
            from = corner + offset;
        }
    }
    return workload;
}

} // namespace

double Workload::pixels() const
{
    double count = 0;
    for (const auto &[from, to, colour] : lines)
        count += std::max(std::abs(to.x - from.x), std::abs(to.y - from.y)) + 1;
    return count;
}

Workload randomLines(const std::string &name, int side, int reach, int count)
{
    Workload workload{name, side, side, {}};
    Chance chance;
    const auto near = [&](int value) {
        const int low = std::max(value - reach + 1, 0);
        return low + chance.below(std::min(value + reach, side) - low);
    };
    std::uint32_t colour = 0;
    for (int index = 0; index < count; ++index) {
        if (workload.lines.size() % LinesPerColour == 0)
            colour = chance.colour();
        const Point from{chance.below(side), chance.below(side)};
        workload.lines.push_back({from, {near(from.x), near(from.y)}, colour});
    }
    return workload;
}

std::vector<Workload> allWorkloads()
{
    return {mesh(),
            map(),
            chart(),
            boxes(),
            randomLines("short", 256, 16, 100'000),
            randomLines("256", 256, 256, 20'000),
            randomLines("1024", 1024, 1024, 10'000),
            randomLines("4096", 4096, 4096, 5000)};
}

} // namespace octant
