#pragma once

#include "raster/region.h"

#include <QTest>

#include <random>
#include <set>
#include <vector>

// tests/portable builds this with no Qt, so a QString may only be made and compared.
namespace octant {

inline std::string coordinatesOf(Point p)
{
    return '(' + std::to_string(p.x) + ", " + std::to_string(p.y) + ')';
}

inline char *toString(Point p)
{
    return QTest::toString(coordinatesOf(p).c_str());
}

template<PixelRange Range>
std::vector<Point> listed(const Range &pixels)
{
    std::vector<Point> result;
    for (const Point pixel : pixels)
        result.push_back(pixel);
    return result;
}

/// The bounding box of a region as rows of '#' and '.', each followed by \a end.
inline std::string rowsOfText(const Region &region, char end)
{
    std::string text;
    const Rect box = region.bounds();
    for (int y = box.top; y <= box.bottom; ++y) {
        for (int x = box.left; x <= box.right; ++x)
            text += region.contains({x, y}) ? '#' : '.';
        text += end;
    }
    return text;
}

inline QString picture(const Region &region)
{
    return rowsOfText(region, '\n').c_str();
}

inline char *toString(const Region &region)
{
    const std::string corner = coordinatesOf(region.bounds().topLeft());
    return QTest::toString(("from " + corner + ' ' + rowsOfText(region, '/')).c_str());
}

/// Whether every pixel can be reached from every other, corners counting as neighbours.
inline bool isConnected(const Region &region)
{
    std::set<std::pair<int, int>> left;
    for (const Point p : region.pixels())
        left.emplace(p.x, p.y);
    std::vector frontier{left.extract(left.begin()).value()};
    while (!frontier.empty()) {
        const auto [x, y] = frontier.back();
        frontier.pop_back();
        for (int i = 0; i < 9; ++i) {
            if (const auto node = left.extract({x + i % 3 - 1, y + i / 3 - 1}))
                frontier.push_back(node.value());
        }
    }
    return left.empty();
}

/// Seeded random numbers for property tests.
class Dice
{
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    int between(int low, int high) { return std::uniform_int_distribution(low, high)(m_engine); }
    double upTo(double high) { return std::uniform_real_distribution(0.0, high)(m_engine); }
    Point in(Rect box) { return {between(box.left, box.right), between(box.top, box.bottom)}; }
    Rect boxIn(Rect box) { return Rect::spanning(in(box), in(box)); }
    unsigned bits() { return unsigned(m_engine()); }

private:
    std::mt19937 m_engine;
};

} // namespace octant
