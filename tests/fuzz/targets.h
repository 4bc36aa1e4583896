#pragma once

#include "document/compositor.h"
#include "formats/codecs/bytes.h"
#include "formats/codecs/pngchunks.h"
#include "formats/palettefiles.h"
#include "fuzz/seeds.h"
#include "fuzz/texttargets.h"

namespace octant {

/// A small sprite is also shown and saved again, since writers rely on what readers let through.
inline bool runPicture(const QByteArray &bytes)
{
    const Result<Loaded> loaded = decodeSprite(bytes);
    if (!loaded)
        return false;
    const Sprite &sprite = loaded->sprite;
    if (!sprite.isSound())
        qFatal("A reader gave a sprite that is not sound");
    if (sprite.bounds().width() * sprite.bounds().height() * sprite.frameCount() < 1 << 16) {
        Sprite redrawn = sprite;
        refreshShapes(redrawn);
        flatten(redrawn, sprite.frameCount() - 1);
        encoded(sprite, loaded->format->extensions.front());
    }
    return true;
}

/// Checksums keep mutations from the inside of a PNG's chunks, so this mends them.
inline bool runPng(const QByteArray &bytes)
{
    ByteReader in(bytes);
    QByteArray mended = in.take(8).toByteArray();
    while (!in.overran()) {
        const quint32 length = qbswap(in.read<quint32>());
        const QByteArray type = in.take(4).toByteArray();
        const QByteArrayView data = in.take(length);
        if (!in.skip(4).overran())
            mended += png::chunk(type, data);
    }
    return runPicture(mended);
}

/// The extension decides how bytes with no signature are read.
inline bool runPalette(const QByteArray &bytes)
{
    const auto isReadAs = [&](const char *extension) {
        return bool(decodePalette(bytes, extension));
    };
    return std::ranges::count_if(std::array{"", "pal", "aco"}, isReadAs) > 0;
}

inline QList<FuzzTarget> pictureTargets()
{
    const auto isAseprite = [](const Format &format) { return format.extensions.contains("ase"); };
    const auto isPng = [](const Format &format) { return format.extensions.contains("png"); };
    const auto isArchive = [&](const Format &format) {
        return format.writeSprite && !isAseprite(format);
    };
    const auto isOtherPicture = [&](const Format &format) {
        return !format.writeSprite && !isPng(format);
    };
    QByteArrayList palettes{
        QByteArray::fromHex("3f2a00").repeated(64),
        QByteArray::fromHex("52494646 14000000 50414c20 64617461 08000000 00030100 01020300")};
    for (const PaletteFormat &format : paletteFormats())
        palettes.append(format.write(richSprite().palette));

    return {{"aseprite", runPicture, seedsOf(isAseprite)},
            archiveTarget("native", encoded(richSprite(), "octant"), "sprite.json", runPicture),
            archiveTarget("native2", encoded(detailedSeed(), "octant"), "sprite.json", runPicture),
            archiveTarget("shapes", encoded(shapeSeed(), "octant"), "sprite.json", runPicture),
            archiveTarget("openraster", encoded(richSprite(), "ora"), "stack.xml", runPicture),
            {"containers", runPicture, seedsOf(isArchive)},
            {"png", runPng, seedsOf(isPng)},
            {"pictures", runPicture, seedsOf(isOtherPicture)},
            {"svg", runPicture, {drawingSeed()}},
            {"palettes", runPalette, palettes}};
}

/// Every parser. scripts/fuzz has the same list.
inline QList<FuzzTarget> fuzzTargets()
{
    return pictureTargets() + textTargets();
}

} // namespace octant
