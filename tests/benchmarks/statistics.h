#pragma once

#include <algorithm>
#include <chrono>
#include <vector>

namespace octant {

template<typename Work>
double secondsOf(const Work &work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double percentile(std::vector<double> samples, double share)
{
    std::ranges::sort(samples);
    return samples.at(std::size_t(share * double(samples.size() - 1)));
}

inline double median(const std::vector<double> &samples)
{
    return percentile(samples, 0.5);
}

} // namespace octant
