#pragma once

#include "ui/dialogs/exportchoice.h"

#include <QObject>

#include <future>

namespace octant {

/// What the export dialog shows of an export before it is made.
struct ExportOutlook
{
    QImage picture;           ///< the sheet, reduced if it is large, or else the first frame
    QList<QRectF> boxes = {}; ///< where on the picture a sheet's frames are
    QStringList summary = {}; ///< a line each for the size, the names, and what is lost

    /// An error gives only the cause. For a sheet or a split this does most of the export's work.
    static Result<ExportOutlook> make(const ExportChoice &choice, const ExportScene &scene,
                                      Progress &progress);
};

/// Makes outlooks on another thread, one at a time, and reports only the last that was asked for.
class OutlookMaker : public QObject
{
public:
    using Receiver = std::function<void(const Result<ExportOutlook> &)>;

    /// \a receive is called on this object's thread. \a scene must outlive the object.
    OutlookMaker(const ExportScene &scene, Receiver receive);
    ~OutlookMaker() override;

    void request(const ExportChoice &choice);
    void cancel();

private:
    void startWaiting();
    void finish();

    const ExportScene &m_scene;
    Receiver m_receive;
    std::optional<ExportChoice> m_waiting;
    std::unique_ptr<Progress> m_progress;
    std::future<Result<ExportOutlook>> m_running; // last, as its destructor waits for the thread
};

} // namespace octant
