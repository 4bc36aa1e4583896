#include "formats/exporter.h"

#include "document/shapelayer.h"
#include "edits/spriteedits.h"
#include "formats/codecs/svg.h"
#include "formats/exportparts.h"
#include "formats/splitexport.h"
#include "support/tr.h"

namespace octant {
namespace {

Result<Sprite> layeredOutput(const ExportPlan &plan)
{
    State state;
    state.sprite = plan.sprite;
    if (plan.background) {
        if (const Status added = addBackgroundLayer(state.sprite, *plan.background); !added)
            return added.error();
    }
    const Status scaled =
        plan.animation.size == plan.sprite.size ? Done{} : edits::scale(state, plan.animation.size);
    refreshShapes(state.sprite);
    return scaled ? Result(state.sprite) : scaled.error();
}

Result<QByteArray> encodePlan(const ExportPlan &plan, const Format &format, QStringList &losses,
                              Progress &progress)
{
    if (format.writeSprite) {
        const Result<Sprite> sprite = layeredOutput(plan);
        return sprite ? format.writeSprite(*sprite, losses, progress) : sprite.error();
    }
    if (format.writeAnimation)
        return format.writeAnimation(plan.animation, losses, progress);
    progress.report(0, 1);
    return format.writePicture(plan.animation.frame(0), plan.animation.source, losses);
}

// "walk.png" becomes "walk_07.png".
QString sequencePath(const QString &path, int index, int count)
{
    const QString number =
        QString::number(index).rightJustified(QString::number(count - 1).size(), '0');
    return QString(path).insert(path.lastIndexOf('.'), '_' + number);
}

Status addSequence(Encoded &encoded, const ExportPlan &plan, const Format &format,
                   const QString &path, Progress &progress)
{
    const int count = plan.sprite.frameCount();
    for (int index = 0; index < count; ++index) {
        const QString file = sequencePath(path, index, count);
        if (!progress.report(index, count))
            return cannotWrite(file, cancelled().message);
        const Result<QByteArray> bytes = encodePicture(format, plan.animation.frame(index),
                                                       plan.animation.source, encoded.losses);
        if (!bytes)
            return cannotWrite(file, bytes.error().message);
        encoded.files.append({file, *bytes});
    }
    return Done{};
}

Status addPicture(Encoded &encoded, const ExportPlan &plan, const Format &format,
                  const QString &path, Progress &progress)
{
    const Result<QByteArray> bytes = encodePlan(plan, format, encoded.losses, progress);
    if (!bytes || progress.isCancelled())
        return cannotWrite(path, (bytes ? cancelled() : bytes.error()).message);
    encoded.files.append({path, *bytes});
    return Done{};
}

} // namespace

bool Encoded::replaces(const QString &path) const
{
    return std::ranges::any_of(
        files, [&](const FileContents &file) { return isSameFile(file.path, path); });
}

Result<const Format *> formatForExport(const QString &path, const Sprite &sprite,
                                       const ExportOptions &options)
{
    if (options.sheet && isStream(path))
        return formatForWriting("sheet.png");
    Result<const Format *> usual = formatForWriting(path);
    if (usual && options.paths) {
        if ((*usual)->extensions != svg::pathsFormat().extensions)
            return cannotWrite(path, Tr::tr("For paths, its name must end in .svg."));
        return &svg::pathsFormat();
    }
    Result<const Format *> suited = formatForWriting(path, sprite);
    const bool wantsStills = options.sheet || options.sequence || options.frame;
    return suited && wantsStills && (*suited)->writeAnimation ? usual : suited;
}

Result<Encoded> encodeSprite(const Sprite &sprite, const QString &path,
                             const ExportOptions &options, Progress &progress)
{
    if (options.sheet)
        return encodeSheet({{sprite, options}}, path, progress);
    if (splitsIntoFiles(path, options))
        return encodeFiles(sprite, path, options, progress);
    const Result<const Format *> format = formatForExport(path, sprite, options);
    if (!format)
        return format.error();
    const Result<ExportPlan> plan = ExportPlan::make(sprite, **format, options);
    if (!plan)
        return cannotWrite(path, plan.error().message);

    Encoded encoded{{}, plan->losses, plan->isPartial, plan->expectedLosses};
    const auto addFiles = options.sequence ? addSequence : addPicture;
    if (const Status added = addFiles(encoded, *plan, **format, path, progress); !added)
        return added.error();
    encoded.losses.removeDuplicates();
    return encoded;
}

Result<QStringList> exportSprite(const Sprite &sprite, const QString &path,
                                 const ExportOptions &options, Progress &progress)
{
    const Result<Encoded> encoded = encodeSprite(sprite, path, options, progress);
    const Status status = encoded ? writeFiles(encoded->files) : encoded.error();
    return status ? Result(encoded->losses) : status.error();
}

QStringList lossesByReplacing(const Encoded &encoded, const QStringList &unreadParts)
{
    QStringList losses = unreadParts + encoded.expectedLosses + encoded.losses;
    if (encoded.isPartial)
        losses.prepend(Tr::tr("The export is not the whole sprite as it is."));
    return losses;
}

QStringList lossesToSource(const Encoded &encoded, const QString &source,
                           const QStringList &unreadParts)
{
    return encoded.replaces(source) ? lossesByReplacing(encoded, unreadParts) : QStringList();
}

} // namespace octant
