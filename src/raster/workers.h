#pragma once

#include <thread>
#include <vector>

namespace octant::detail {

/// Runs work(0) to work(count - 1) at once, the first on this thread, and waits for them all.
template<typename Work>
void runWorkers(int count, const Work &work)
{
    std::vector<std::jthread> others;
    for (int worker = 1; worker < count; ++worker)
        others.emplace_back([&work, worker] { work(worker); });
    if (count > 0)
        work(0);
}

} // namespace octant::detail
