#pragma once

#include "support/progress.h"

#include <thread>

namespace octant {

/// Shows how far long work is on standard error, if that is a terminal. Work that takes less than
/// a moment shows nothing, and the line is cleared when this goes.
class TerminalProgress
{
public:
    TerminalProgress();

    Progress &progress() { return m_progress; }

private:
    Progress m_progress;
    std::jthread m_painter;
};

} // namespace octant
