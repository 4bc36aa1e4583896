#include "document/limits.h"
#include "formats/codecs/codecs.h"
#include "formats/codecs/manifest.h"
#include "formats/codecs/png.h"
#include "formats/codecs/zip.h"
#include "support/text.h"
#include "support/tr.h"

namespace octant {
namespace {

constexpr const char *ManifestName = "sprite.json";
constexpr qint64 LargestManifest = 128 << 20;

// A picture is stored in pieces, so that a few far-apart pixels do not make a huge PNG.
constexpr int PieceSide = 1024;

QList<Rect> piecesOf(const Bitmap &pixels)
{
    const Rect all = pixels.bounds();
    const Region stored = pixels.storedRegion();
    QList<Rect> pieces;
    for (int y = all.top; y <= all.bottom; y += PieceSide) {
        for (int x = all.left; x <= all.right; x += PieceSide) {
            const Rect used =
                stored
                    .clippedTo(
                        Rect::ofSize(PieceSide, PieceSide).translated({x, y}).intersected(all))
                    .bounds();
            if (!used.isEmpty())
                pieces.append(used);
        }
    }
    return pieces;
}

// Notes which picture each cel shows. Linked cels, and copies in a row, share one.
QList<Bitmap> assignPictures(Manifest &manifest)
{
    QList<Bitmap> pictures;
    for (int layer = 0; layer < manifest.sprite.layerCount(); ++layer) {
        QHash<int, int> ofLink;
        for (int frame = 0; frame < manifest.sprite.frameCount(); ++frame) {
            const Cel &cel = manifest.sprite.cel(layer, frame);
            if (cel.pixels.isNull())
                continue;
            if (!ofLink.contains(cel.link)
                && (pictures.isEmpty() || !pictures.back().isCopyOf(cel.pixels)))
                pictures.append(cel.pixels);
            manifest.uses.append({layer, frame, ofLink.value(cel.link, int(pictures.size()) - 1)});
            if (cel.link != 0)
                ofLink[cel.link] = manifest.uses.back().picture;
        }
    }
    return pictures;
}

Result<QByteArray> writeNative(const Sprite &sprite, QStringList &, Progress &progress)
{
    Manifest manifest{sprite, {}, {}};
    const QList<Bitmap> pictures = assignPictures(manifest);
    QList<ZipEntry> entries{{"mimetype", "application/x-octant", false}};
    qint64 decoded = 0;
    for (const Bitmap &picture : pictures) {
        QList<Manifest::Piece> &pieces = manifest.pictures.emplace_back();
        for (const Rect box : piecesOf(picture)) {
            if (!progress.report(manifest.pictures.size() - 1, pictures.size()))
                return cancelled();
            // What could not be opened again is refused now, while the work is still at hand.
            decoded += limits::decodedBytes(box.width(), box.height());
            const Status fits = limits::checkDecodedBytes(decoded);
            const Result<QByteArray> png = fits ? writePng(picture.toImage(box)) : fits.error();
            if (!png)
                return png.error();
            pieces.append({QString("cels/%1.png").arg(entries.size()), box.topLeft()});
            entries.append({pieces.back().file, *png, false});
        }
    }
    entries.insert(1, {ManifestName, manifest.toJson(), true});
    if (entries[1].bytes.size() > LargestManifest)
        return Error{Tr::tr("It is larger than the limit of %1 MiB.").arg(LargestManifest >> 20)};
    return zipped(entries);
}

Status checkPieceSizes(const ZipReader &zip, const Manifest &manifest)
{
    qint64 decoded = 0;
    for (const QList<Manifest::Piece> &pieces : manifest.pictures) {
        Rect all;
        for (const Manifest::Piece &piece : pieces) {
            const Result<QByteArray> head = zip.read(piece.file, PngHeadLength);
            const Result<QSize> size = head ? pngSize(*head) : head.error();
            if (!size)
                return size.error();
            all = all.united(boxOf(*size).translated(piece.position));
            decoded += std::max(limits::decodedBytes(size->width(), size->height()),
                                zip.sizeOf(piece.file) / 2);
            if (const Status fits = limits::checkDecodedBytes(decoded); !fits)
                return fits;
        }
        // The index of a picture's tiles grows with the box around its pieces.
        decoded += all.isEmpty() ? 0 : all.width() * all.height() / 8192;
    }
    return limits::checkDecodedBytes(decoded);
}

Result<Bitmap> readPicture(const ZipReader &zip, const QList<Manifest::Piece> &pieces)
{
    Bitmap picture;
    for (const Manifest::Piece &piece : pieces) {
        const Result<QByteArray> png = zip.read(piece.file, zip.sizeOf(piece.file) + 1);
        const Result<Loaded> loaded = png ? readPng(*png) : png.error();
        if (!loaded)
            return loaded.error();
        const Bitmap part = loaded->sprite.cel(0, 0).pixels.translated(piece.position);
        if (picture.isNull())
            picture = part;
        else
            picture.modify(
                part.storedRegion().clippedTo(loaded->sprite.bounds().translated(piece.position)),
                [&](Point at, std::span<QRgb> run) { part.copyTo(at, run); });
    }
    return picture;
}

Result<Loaded> readNative(const QByteArray &bytes)
{
    const Result<ZipReader> zip = ZipReader::open(bytes);
    if (!zip)
        return zip.error();
    const qint64 length = zip->sizeOf(ManifestName);
    if (length < 0)
        return Error{Tr::tr("It is a ZIP archive, but not an Octant sprite.")};
    if (length > LargestManifest)
        return Error{Tr::tr("It is larger than the limit of %1 MiB.").arg(LargestManifest >> 20)};
    const Result<QByteArray> json = zip->read(ManifestName, length + 1);
    Result<Manifest> manifest =
        json ? Manifest::fromJson(decodeText(*json).toUtf8()) : json.error();
    if (const Status fits = manifest ? checkPieceSizes(*zip, *manifest) : manifest.error(); !fits)
        return fits.error();

    QList<Bitmap> pictures;
    for (const QList<Manifest::Piece> &pieces : std::as_const(manifest->pictures)) {
        const Result<Bitmap> picture = readPicture(*zip, pieces);
        if (!picture)
            return picture.error();
        pictures.append(*picture);
    }
    for (const Manifest::Use &use : std::as_const(manifest->uses))
        manifest->sprite.layers[use.layer].cels[use.frame].pixels = pictures[use.picture];
    return Loaded{.sprite = manifest->sprite, .hasPalette = true};
}

} // namespace

Format nativeFormat()
{
    return {.name = "Octant",
            .extensions = {"octant"},
            .recognises = [](const QByteArray &bytes) { return bytes.startsWith("PK\3\4"); },
            .read = readNative,
            .writeSprite = writeNative};
}

} // namespace octant
