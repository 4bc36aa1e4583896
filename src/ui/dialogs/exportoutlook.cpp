#include "ui/dialogs/exportoutlook.h"

#include "document/compositor.h"
#include "formats/exporter.h"
#include "formats/sheet/sheetjson.h"
#include "support/tr.h"
#include "ui/base/workspace.h"

#include <QFileInfo>

#include <set>

namespace octant {
namespace {

// Boxes that duplicates share are listed once.
QList<QRect> distinctBoxes(const SpriteSheet &sheet)
{
    QList<QRect> boxes;
    std::set<std::pair<int, int>> corners;
    for (const SheetFrame &frame : sheet.frames) {
        if (corners.emplace(frame.box.x(), frame.box.y()).second)
            boxes.append(frame.box);
    }
    return boxes;
}

QStringList sheetSummary(const SpriteSheet &sheet, const QList<QRect> &boxes)
{
    constexpr int LongestName = 80;
    qint64 filled = 0;
    for (const QRect &box : boxes)
        filled += qint64(box.width()) * box.height();
    const qint64 area = qint64(sheet.size.width()) * sheet.size.height();
    QStringList lines = {
        Tr::tr("%1×%2 pixels, %n frame(s).", nullptr, int(sheet.frames.size()))
            .arg(sheet.size.width())
            .arg(sheet.size.height())
        + ' ' + Tr::tr("The sheet is %1 % full.").arg(100 * filled / std::max<qint64>(area, 1))};
    if (!sheet.options.data.path.isEmpty() && !sheet.frames.isEmpty()) {
        QString name = sheet.frames.front().name;
        if (name.size() > LongestName)
            name = name.left(LongestName) + "…";
        lines << Tr::tr("The first frame is named “%1”.").arg(name);
    }
    return lines + sheet.losses;
}

Result<ExportOutlook> outlookOfSheet(const ExportJob &job, const Format &format,
                                     ProgressShare progress)
{
    constexpr int LongestSide = 2048;
    const Result<SpriteSheet> sheet = SpriteSheet::make(job.sources, format, progress);
    if (!sheet)
        return sheet.error();
    if (!sheet->options.data.path.isEmpty()) {
        if (const Result<QByteArray> json = sheetJson(*sheet, {}); !json)
            return json.error();
    }
    if (progress.isCancelled())
        return cancelled();

    const QList<QRect> boxes = distinctBoxes(*sheet);
    ExportOutlook outlook{sheet->paint(), {}, sheetSummary(*sheet, boxes) + job.losses};
    const double zoom =
        std::min(1.0, double(LongestSide) / std::max(sheet->size.width(), sheet->size.height()));
    if (zoom < 1)
        outlook.picture = outlook.picture.scaled((sheet->size * zoom).expandedTo({1, 1}));
    for (const QRect &box : boxes)
        outlook.boxes.append(QTransform::fromScale(zoom, zoom).mapRect(QRectF(box)));
    return outlook;
}

Result<ExportOutlook> outlookOfFile(const ExportSource &source, const Format &format)
{
    const Result<ExportPlan> plan = ExportPlan::make(source.sprite, format, source.options);
    if (!plan)
        return plan.error();
    const bool isStill = (format.writePicture || source.options.paths) && !source.options.sequence;
    const int frames = isStill ? 1 : int(plan->animation.durations.size());
    const QString facts = Tr::tr("%1×%2 pixels, %n frame(s).", nullptr, frames)
                              .arg(plan->animation.size.width())
                              .arg(plan->animation.size.height());
    const QImage first = flatten(plan->sprite, 0);
    return ExportOutlook{plan->background ? onBackground(first, *plan->background) : first,
                         {},
                         QStringList{facts} + plan->losses};
}

// Which files a split makes depends on the format and on the pixels, so they are really encoded.
Result<ExportOutlook> outlookOfSplit(const ExportSource &source, const QString &path,
                                     const Format &format, Progress &progress)
{
    const Result<Encoded> encoded = encodeSprite(source.sprite, path, source.options, progress);
    if (!encoded)
        return encoded.error();
    ExportOptions options = source.options;
    const Split split = std::exchange(options.split, {});
    const Result<ExportPlan> whole = ExportPlan::make(source.sprite, format, options);
    if (!whole)
        return whole.error();
    const Result<QList<Piece>> pieces =
        piecesOf(whole->sprite, whole->sprite.allFrames(), split, options.sourceName);
    if (!pieces)
        return pieces.error();

    const Piece &first = pieces->front();
    QImage picture = flatten(first.sprite, first.frames.first);
    if (first.slice)
        picture = picture.copy(toQt(first.slice->nearestKey(first.frames.first).bounds));
    const QString facts =
        Tr::tr("%n file(s), named like “%1”.", nullptr, int(encoded->files.size()))
            .arg(QFileInfo(encoded->files.front().path).fileName());
    return ExportOutlook{whole->background ? onBackground(picture, *whole->background) : picture,
                         {},
                         QStringList{facts} + encoded->losses};
}

} // namespace

Result<ExportOutlook> ExportOutlook::make(const ExportChoice &choice, const ExportScene &scene,
                                          Progress &progress)
try {
    const QString path =
        QFileInfo(displayName(scene.path)).completeBaseName() + '.' + choice.extension;
    const Result<ExportJob> job = choice.jobFor(scene, path);
    if (!job)
        return job.error();
    const ExportSource &own = job->sources.front();
    const Result<const Format *> format = formatForExport(path, own.sprite, own.options);
    if (!format)
        return format.error();
    if (own.options.sheet)
        return outlookOfSheet(*job, **format, progress);
    if (own.options.split != Split())
        return outlookOfSplit(own, path, **format, progress);
    return outlookOfFile(own, **format);
} catch (const std::bad_alloc &) {
    return outOfMemory();
}

OutlookMaker::OutlookMaker(const ExportScene &scene, Receiver receive)
    : m_scene(scene), m_receive(std::move(receive))
{}

OutlookMaker::~OutlookMaker()
{
    cancel();
}

void OutlookMaker::request(const ExportChoice &choice)
{
    cancel();
    m_waiting = choice;
    if (!m_running.valid())
        startWaiting();
}

void OutlookMaker::cancel()
{
    m_waiting.reset();
    if (m_progress)
        m_progress->cancel();
}

void OutlookMaker::startWaiting()
{
    m_progress = std::make_unique<Progress>();
    m_running = std::async(std::launch::async, [this, choice = *m_waiting] {
        Result<ExportOutlook> outlook = ExportOutlook::make(choice, m_scene, *m_progress);
        QMetaObject::invokeMethod(this, &OutlookMaker::finish, Qt::QueuedConnection);
        return outlook;
    });
    m_waiting.reset();
}

void OutlookMaker::finish()
{
    const Result<ExportOutlook> outlook = m_running.get();
    if (m_waiting)
        startWaiting();
    else if (!m_progress->isCancelled())
        m_receive(outlook);
}

} // namespace octant
