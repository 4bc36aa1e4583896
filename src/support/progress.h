#pragma once

#include <atomic>

namespace octant {

/// Shared between long work and whoever watches it from another thread.
class Progress
{
public:
    /// Notes how far the work is, and returns whether it should go on.
    bool report(long long done, long long total)
    {
        m_percent = int(100 * done / total);
        return !m_cancelled;
    }

    /// -1 until the first report.
    int percent() const { return m_percent; }
    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }

private:
    std::atomic<int> m_percent = -1;
    std::atomic<bool> m_cancelled = false;
};

} // namespace octant
