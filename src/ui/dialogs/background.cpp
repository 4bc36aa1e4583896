#include "ui/dialogs/background.h"

#include <QEventLoop>
#include <QFutureWatcher>
#include <QProgressDialog>
#include <QTimer>
#include <QtConcurrentRun>

namespace octant {

void waitFor(QWidget *parent, const QString &text, const std::function<void(Progress &)> &work)
{
    constexpr int PatienceMs = 300;
    Progress progress;
    QEventLoop loop;
    QFutureWatcher<void> watcher;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(QtConcurrent::run([&] { work(progress); }));

    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout, &loop, &QEventLoop::quit);
    ticks.start(PatienceMs);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (watcher.isFinished())
        return;

    QProgressDialog dialog(text, {}, 0, 0, parent);
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setAutoReset(false);
    QObject::connect(&dialog, &QProgressDialog::canceled, &loop, [&] { progress.cancel(); });
    dialog.show();
    ticks.start(PatienceMs / 4);
    while (!watcher.isFinished()) {
        if (progress.percent() >= 0 && dialog.maximum() == 0) {
            dialog.setMaximum(100);
            dialog.setCancelButtonText(Tr::tr("Cancel"));
        }
        if (!progress.isCancelled())
            dialog.setValue(progress.percent());
        if (!watcher.isFinished())
            loop.exec(dialog.isVisible() ? QEventLoop::AllEvents
                                         : QEventLoop::ExcludeUserInputEvents);
    }
}

} // namespace octant
