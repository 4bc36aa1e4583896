#include "formats/codecs/asepritecels.h"

#include "formats/codecs/bytes.h"
#include "support/tr.h"

#include <zlib.h>

namespace octant::ase {
namespace {

// Never more than \a length bytes, whatever the stream holds.
Result<QByteArray> inflated(QByteArrayView compressed, qint64 length)
{
    constexpr qint64 BestRatio = 1032;
    const Error failure = damaged(Tr::tr("compressed pixels"));
    if (length > BestRatio * compressed.size())
        return failure;
    QByteArray bytes(length, Qt::Uninitialized);
    auto produced = uLongf(length);
    const int code =
        uncompress(reinterpret_cast<Bytef *>(bytes.data()), &produced,
                   reinterpret_cast<const Bytef *>(compressed.data()), uLong(compressed.size()));
    // Some writers leave out the checksum, which gives Z_BUF_ERROR after the last pixel.
    if (qint64(produced) != length || (code != Z_OK && code != Z_BUF_ERROR))
        return failure;
    return bytes;
}

QRgb colourAt(QByteArrayView bytes, qint64 index, const PixelFormat &format)
{
    const auto *pixel =
        reinterpret_cast<const uchar *>(bytes.data()) + index * format.bytesPerPixel;
    if (format.bytesPerPixel == 1)
        return pixel[0] == format.transparentIndex ? 0 : format.palette.value(pixel[0]);
    return format.bytesPerPixel == 2 ? qRgba(pixel[0], pixel[0], pixel[0], pixel[1])
                                     : qRgba(pixel[0], pixel[1], pixel[2], pixel[3]);
}

} // namespace

Result<Bitmap> CelDecoder::decode(const StoredCel &cel, const PixelFormat &format, qint64 tileset)
{
    if (cel.size.isEmpty())
        return Bitmap();
    if (cel.type == TilemapCel)
        return decodeTilemap(cel, format, tileset);

    const qint64 length = qint64(cel.size.width()) * cel.size.height() * format.bytesPerPixel;
    const Result<QByteArray> bytes =
        cel.type == RawCel ? cel.data.toByteArray() : inflated(cel.data, length);
    if (!bytes || bytes->size() < length)
        return bytes ? damaged(Tr::tr("a cel is too short")) : bytes.error();
    QImage image = blankImage(cel.size);
    qint64 index = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (QRgb &pixel : writableRowOf(image, y))
            pixel = colourAt(*bytes, index++, format);
    }
    return Bitmap(image, cel.position);
}

Result<Bitmap> CelDecoder::decodeTilemap(const StoredCel &cel, const PixelFormat &format,
                                         qint64 tileset)
{
    const Tileset tiles = m_tilesets.value(tileset);
    const int width = tiles.tileSize.width();
    const int height = tiles.tileSize.height();
    if (tiles.compressed.isEmpty() || tiles.count == 0 || tiles.tileSize.isEmpty())
        return Bitmap();
    if (!m_tilePixels.contains(tileset)) {
        const Result<QByteArray> pixels =
            inflated(tiles.compressed, tiles.count * width * height * format.bytesPerPixel);
        if (!pixels)
            return pixels.error();
        m_tilePixels[tileset] = *pixels;
    }
    const QByteArray pixels = m_tilePixels[tileset];
    const Result<QByteArray> map =
        inflated(cel.data, qint64(cel.size.width()) * cel.size.height() * cel.bytesPerTile);
    if (!map)
        return map.error();

    ByteReader in(*map);
    QImage image = blankImage({cel.size.width() * width, cel.size.height() * height});
    for (qint64 place = 0; place < map->size() / cel.bytesPerTile; ++place) {
        const auto tile = quint32(cel.bytesPerTile == 4   ? in.dword()
                                  : cel.bytesPerTile == 2 ? in.word()
                                                          : in.byte());
        const qint64 id = tile & cel.idMask;
        if (id >= tiles.count || (id == 0 && tiles.firstIsEmpty))
            continue;
        for (int y = 0; y < height; ++y) {
            const auto row = writableRowOf(image, int(place / cel.size.width()) * height + y)
                                 .subspan(place % cel.size.width() * width);
            for (int x = 0; x < width; ++x) {
                Point from{(tile & cel.flipXMask) != 0 ? width - 1 - x : x,
                           (tile & cel.flipYMask) != 0 ? height - 1 - y : y};
                if ((tile & cel.transposeMask) != 0)
                    std::swap(from.x, from.y);
                if (from.x < width && from.y < height)
                    row[x] = colourAt(pixels, (id * height + from.y) * width + from.x, format);
            }
        }
    }
    return Bitmap(image, cel.position);
}

} // namespace octant::ase
