#include "formats/sheet/sheettargets.h"

#include "document/limits.h"
#include "formats/losses.h"
#include "formats/opening.h"
#include "support/tr.h"

#include <QFileInfo>

namespace octant {
namespace {

bool hasMoreThanASheet(const Loaded &loaded)
{
    const Sprite &sprite = loaded.sprite;
    if (sprite.frameCount() > 1)
        return true;
    // Reading a flat picture may make up layers and shapes, as it does for an SVG.
    if (loaded.format->writePicture || loaded.format->writeAnimation)
        return false;
    const Features work = Feature::Tags | Feature::Slices | Feature::Tilemaps | Feature::Shapes
                          | Feature::ReferenceLayers | Feature::AnyUserData
                          | Feature::OffCanvasPixels | Feature::CelProperties
                          | Feature::ExternalFiles;
    return sprite.layerCount() > 1 || featuresOf(sprite).testAnyFlags(work);
}

// A sheet of several pictures is hardly ever just like each of them. If it is, so is the next one.
bool looksLikeAnInput(const FileContents &sheet, QSize earlierSize, const QList<SheetInput> &inputs)
{
    const auto isAlike = [&](const SheetInput &input) {
        return input.size == earlierSize
               && QFileInfo(input.path).suffix() == QFileInfo(sheet.path).suffix();
    };
    if (inputs.size() < 2 || !std::ranges::all_of(inputs, isAlike))
        return false;
    const Result<Loaded> next = decodeSprite(sheet.bytes);
    return !next || next->sprite.size != earlierSize;
}

// Empty if \a sheet may replace the picture \a earlier.
QString objectionToSheet(const FileContents &sheet, const QByteArray &earlier,
                         const QList<SheetInput> &inputs)
{
    const Result<Loaded> loaded = decodeSprite(earlier);
    if (!loaded) {
        const Result<const Format *> format = formatForWriting(sheet.path);
        return format && (*format)->writeSprite
                   ? Tr::tr("It is a sprite that cannot be read, and may be more than a sheet.")
                   : QString();
    }
    if (hasMoreThanASheet(*loaded))
        return Tr::tr("It is a sprite with more than a sheet has, such as layers, frames or tags.");
    if (looksLikeAnInput(sheet, loaded->sprite.size, inputs))
        return Tr::tr(
            "It has the type and the size of every input, so it seems to be one of them.");
    return {};
}

} // namespace

Status checkSheetTargets(const Encoded &sheet, const QString &path, const QList<SheetInput> &inputs)
{
    for (const FileContents &file : sheet.files) {
        if (isStream(file.path) || !QFileInfo(file.path).isFile())
            continue;
        const Result<QByteArray> earlier = readFile(file.path, limits::DecodedBytes);
        if (!earlier)
            return earlier.error();
        if (!isPicture(*earlier))
            continue;
        const QString objection = file.path == path
                                      ? objectionToSheet(file, *earlier, inputs)
                                      : Tr::tr("It is a picture, not a sheet’s data.");
        if (!objection.isEmpty())
            return cannotWrite(
                file.path,
                Tr::tr("%1 Is the output’s name missing? To replace this file, delete it first.")
                    .arg(objection));
    }
    return Done{};
}

} // namespace octant
