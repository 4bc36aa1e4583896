#include "cli/tileexport.h"

#include "formats/tiled.h"
#include "support/tr.h"

namespace octant {
namespace {

Result<Encoded> encodeTileset(const Sprite &sprite, const QString &path, ExportOptions options)
{
    if (options.frame || options.tag || options.sheet || options.sequence
        || options.split != Split() || namesTiledMap(path))
        return Error{Tr::tr(
            "--tileset writes one picture, and takes only --layer, --scale and --background.")};
    const Result<int> tileset = tilesetToExport(sprite, std::exchange(options.layer, {}));
    const Result<Sprite> picture = tileset ? tilesetPicture(sprite, *tileset) : tileset.error();
    if (!picture)
        return cannotWrite(path, picture.error().message);
    Progress unwatched;
    return encodeSprite(*picture, path, options, unwatched);
}

} // namespace

bool asksForTiles(const Arguments &arguments)
{
    return arguments.has("tileset") || namesTiledMap(arguments.positional().back());
}

Result<ExitCode> exportTiles(const Arguments &arguments, const Loaded &loaded,
                             const ExportOptions &options)
{
    const QString in = arguments.positional().at(0);
    const QString out = arguments.positional().at(1);
    const Result<Encoded> encoded = arguments.has("tileset")
                                        ? encodeTileset(loaded.sprite, out, options)
                                        : encodeTiledMap(loaded.sprite, out, options);
    if (!encoded)
        return encoded.error();
    if (encoded->replaces(in))
        return wouldDestroyInput(in);
    if (const Status written = writeFiles(encoded->files); !written)
        return written.error();

    remarkOnLosses(in, loaded.losses);
    remarkOnLosses(out, encoded->losses);
    return ExitCode::Done;
}

} // namespace octant
