#include "cli/terminalprogress.h"

#include <condition_variable>
#include <cstdio>
#include <mutex>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace octant {
namespace {

void paintUntilStopped(const std::stop_token &stop, const Progress &progress)
{
    using namespace std::chrono_literals;
    constexpr int BarLength = 30;

    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any sleep;
    qsizetype length = 0;
    while (!sleep.wait_for(lock, stop, 250ms, [&] { return stop.stop_requested(); })) {
        const int percent = std::max(progress.percent(), 0);
        const QByteArray bar = QByteArray(percent * BarLength / 100, '#').leftJustified(BarLength);
        const QByteArray line =
            '[' + bar + "] " + QByteArray::number(percent).rightJustified(3) + '%';
        length = line.size();
        std::fprintf(stderr, "\r%s", line.constData());
    }
    if (length > 0)
        std::fprintf(stderr, "\r%s\r", QByteArray(length, ' ').constData());
}

} // namespace

TerminalProgress::TerminalProgress()
{
    if (isatty(fileno(stderr)) != 0)
        m_painter = std::jthread(paintUntilStopped, std::cref(m_progress));
}

} // namespace octant
