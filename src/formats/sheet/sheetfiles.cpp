#include "formats/exporter.h"
#include "formats/sheet/godot.h"
#include "formats/sheet/sheetjson.h"
#include "support/tr.h"

#include <QDir>
#include <QFileInfo>

namespace octant {
namespace {

// The colour mode, the profile and the carried chunks that the sheet's picture is written with.
Sprite settingsOf(const SpriteSheet &sheet)
{
    Sprite settings = sheet.sprites.front().sprite;
    const bool isOfOneMode = std::ranges::all_of(sheet.sprites, [&](const SheetSprite &other) {
        return other.sprite.mode == settings.mode;
    });
    if (!isOfOneMode
        || (settings.mode == ColourMode::Grey && !qIsGray(sheet.background.value_or(0))))
        settings.mode = ColourMode::Rgba;
    return settings;
}

// For a format that holds sprites.
Sprite spriteOf(const QImage &picture, const Sprite &settings)
{
    Sprite sprite = Sprite::fromImage(picture);
    sprite.profile = settings.profile;
    if (settings.mode == ColourMode::Grey)
        sprite.mode = ColourMode::Grey;
    // A picture without holes shows its transparent index, as only a background can.
    if (sprite.mode == ColourMode::Indexed && !sprite.transparentIndex
        && settings.transparentIndex) {
        sprite.transparentIndex = settings.transparentIndex;
        sprite.layers.front().background = true;
    }
    return sprite;
}

Status addSheetPicture(Encoded &encoded, const SpriteSheet &sheet, const QString &path)
{
    const Sprite settings = settingsOf(sheet);
    const Result<const Format *> format = formatForExport(path, settings, {.sheet = sheet.options});
    if (!format)
        return format.error();
    Progress unwatched;
    const QImage picture = sheet.paint();
    const Result<QByteArray> bytes =
        (*format)->writeSprite
            ? (*format)->writeSprite(spriteOf(picture, settings), encoded.losses, unwatched)
            : encodePicture(**format, picture, settings, encoded.losses);
    if (!bytes)
        return cannotWrite(path, bytes.error().message);
    encoded.files.append({path, *bytes});
    return Done{};
}

// How the file at \a from names the picture.
QString pictureNameIn(const QString &from, const QString &picture)
{
    if (picture.isEmpty() || isStream(picture))
        return {};
    const QDir folder = isStream(from) ? QDir::current() : QFileInfo(from).absoluteDir();
    return folder.relativeFilePath(QFileInfo(picture).absoluteFilePath());
}

Status addDescription(Encoded &encoded, const QString &path, const Result<QByteArray> &bytes)
{
    if (isNullDevice(path))
        return Done{};
    if (encoded.replaces(path))
        return cannotWrite(path, Tr::tr("The sheet and its data need a file each."));
    if (!bytes)
        return cannotWrite(path, bytes.error().message);
    encoded.files.append({path, *bytes});
    return Done{};
}

} // namespace

Result<Encoded> encodeSheet(const SpriteSheet &sheet, const QString &path)
{
    const bool hasPicture = !path.isEmpty() && !isNullDevice(path);
    Encoded encoded{{}, hasPicture ? sheet.losses : QStringList(), true};
    if (const Status added = hasPicture ? addSheetPicture(encoded, sheet, path) : Done{}; !added)
        return added.error();
    encoded.losses.removeDuplicates();

    if (const QString &data = sheet.options.data.path; !data.isEmpty()) {
        const QString picture =
            sheet.options.asAseprite ? QFileInfo(path).fileName() : pictureNameIn(data, path);
        if (const Status added = addDescription(encoded, data, sheetJson(sheet, picture)); !added)
            return added.error();
    }
    if (const QString &resource = sheet.options.godotPath; !resource.isEmpty()) {
        const Result<QByteArray> text = godotSpriteFrames(sheet, pictureNameIn(resource, path));
        if (const Status added = addDescription(encoded, resource, text); !added)
            return added.error();
    }
    return encoded;
}

Result<Encoded> encodeSheet(const QList<ExportSource> &sources, const QString &path,
                            Progress &progress)
{
    const Result<const Format *> format =
        formatForExport(path, sources.front().sprite, sources.front().options);
    if (!format)
        return format.error();
    const Result<SpriteSheet> sheet = SpriteSheet::make(sources, **format, progress);
    return sheet ? encodeSheet(*sheet, path) : cannotWrite(path, sheet.error().message);
}

} // namespace octant
