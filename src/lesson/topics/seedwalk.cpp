#include "lesson/topics/seedwalk.h"

namespace octant {
namespace {

// The pixels that may still be painted.
class Unpainted
{
public:
    explicit Unpainted(const Region &open)
        : m_box(open.bounds()), m_isOpen(std::size_t(m_box.width() * m_box.height()))
    {
        for (const Point pixel : open.pixels())
            m_isOpen[indexOf(pixel)] = true;
    }

    bool has(Point pixel) const { return m_box.contains(pixel) && m_isOpen[indexOf(pixel)]; }

    Span paint(Point pixel)
    {
        m_isOpen[indexOf(pixel)] = false;
        return {pixel.y, pixel.x, pixel.x};
    }

    Span paintRunAt(Point pixel)
    {
        Span run = paint(pixel);
        while (has({run.left - 1, run.y}))
            paint({--run.left, run.y});
        while (has({run.right + 1, run.y}))
            paint({++run.right, run.y});
        return run;
    }

private:
    std::size_t indexOf(Point pixel) const
    {
        return std::size_t((pixel.y - m_box.top) * m_box.width() + pixel.x - m_box.left);
    }

    Rect m_box;
    std::vector<bool> m_isOpen;
};

struct WaitingSeed
{
    Point pixel;
    Point from;
};

// Takes seeds off a stack until it is empty. For each that is still unpainted, \a paint gives what
// it paints, and then \a seedsBeside gives what to push.
template<typename PaintAt, typename SeedsBeside>
std::vector<SeedStep> fillFromStack(const Unpainted &unpainted, Point seed, PaintAt paint,
                                    SeedsBeside seedsBeside)
{
    std::vector<WaitingSeed> stack{{seed, seed}};
    std::vector<SeedStep> steps;
    while (!stack.empty()) {
        const WaitingSeed top = stack.back();
        stack.pop_back();
        if (!unpainted.has(top.pixel))
            continue;
        SeedStep step{top.pixel, paint(top.pixel), top.from};
        for (const WaitingSeed next : seedsBeside(step.painted)) {
            stack.push_back(next);
            step.pushed.push_back(next.pixel);
        }
        step.depth = int(stack.size());
        steps.push_back(std::move(step));
    }
    return steps;
}

} // namespace

std::vector<Point> neighbourOffsets(Neighbours neighbours, SideOrder order)
{
    std::vector<Point> offsets{{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    if (order == SideOrder::Around)
        std::swap(offsets[1], offsets[2]);
    if (neighbours == Neighbours::Eight)
        offsets.insert(offsets.end(), {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}});
    return offsets;
}

std::vector<SeedStep> fillByRecursion(const Region &open, Point seed,
                                      const std::vector<Point> &offsets)
{
    // The calls are kept in a list, since their depth is the very thing that overflows a stack.
    struct Call
    {
        Point pixel;
        std::size_t tried = 0;
    };
    Unpainted unpainted(open);
    std::vector<Call> calls;
    std::vector<SeedStep> steps;
    const auto enter = [&](Point pixel, Point from) {
        if (!unpainted.has(pixel))
            return;
        calls.push_back({pixel});
        steps.push_back({pixel, unpainted.paint(pixel), from, int(calls.size())});
    };

    enter(seed, seed);
    while (!calls.empty()) {
        Call &call = calls.back();
        if (call.tried == offsets.size())
            calls.pop_back();
        else
            enter(call.pixel + offsets[call.tried++], call.pixel);
    }
    return steps;
}

std::vector<SeedStep> fillByStack(const Region &open, Point seed, const std::vector<Point> &offsets)
{
    Unpainted unpainted(open);
    const auto openNeighbours = [&](Span painted) {
        const Point pixel{painted.left, painted.y};
        std::vector<WaitingSeed> seeds;
        for (const Point offset : offsets) {
            if (unpainted.has(pixel + offset))
                seeds.push_back({pixel + offset, pixel});
        }
        return seeds;
    };
    return fillFromStack(
        unpainted, seed, [&](Point pixel) { return unpainted.paint(pixel); }, openNeighbours);
}

std::vector<SeedStep> fillBySpans(const Region &open, Point seed, Neighbours neighbours)
{
    const int reach = neighbours == Neighbours::Eight ? 1 : 0;
    Unpainted unpainted(open);
    const auto endsOfOpenRuns = [&](Span run) {
        const int last = run.right + reach;
        std::vector<WaitingSeed> seeds;
        for (const int y : {run.y + 1, run.y - 1}) {
            for (int x = run.left - reach; x <= last; ++x) {
                if (unpainted.has({x, y}) && (x == last || !unpainted.has({x + 1, y})))
                    seeds.push_back({{x, y}, {std::clamp(x, run.left, run.right), run.y}});
            }
        }
        return seeds;
    };
    return fillFromStack(
        unpainted, seed, [&](Point pixel) { return unpainted.paintRunAt(pixel); }, endsOfOpenRuns);
}

std::vector<Point> callsAfter(std::span<const SeedStep> steps)
{
    std::vector<Point> calls;
    for (const SeedStep &step : steps) {
        calls.resize(std::size_t(step.depth) - 1);
        calls.push_back(step.pixel);
    }
    return calls;
}

std::vector<Point> stackAfter(std::span<const SeedStep> steps)
{
    std::vector<Point> stack;
    for (const SeedStep &step : steps) {
        stack.resize(std::size_t(step.depth) - step.pushed.size());
        stack.insert(stack.end(), step.pushed.begin(), step.pushed.end());
    }
    return stack;
}

Region paintedBy(std::span<const SeedStep> steps)
{
    RegionBuilder painted;
    for (const SeedStep &step : steps)
        painted.add(step.painted);
    return painted.take();
}

} // namespace octant
