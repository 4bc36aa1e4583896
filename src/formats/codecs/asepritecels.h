#pragma once

#include "formats/codecs/aseprite.h"

#include <QMap>

namespace octant::ase {

/// How a cel's bytes become colours.
struct PixelFormat
{
    int bytesPerPixel = 4;
    Palette palette;
    int transparentIndex = -1;
};

struct Tileset
{
    QSize tileSize;
    qint64 count = 0;
    bool firstIsEmpty = true;
    QByteArrayView compressed;
};

/// A cel's pixels as they lie in the file, which must outlive this.
struct StoredCel
{
    CelType type = RawCel;
    Point position;
    QSize size; ///< in tiles for a tilemap
    QByteArrayView data;

    int bytesPerTile = 4;
    quint32 idMask = 0;
    quint32 flipXMask = 0;
    quint32 flipYMask = 0;
    quint32 transposeMask = 0;
};

/// Unpacks cels. The caller has checked that they are within the limits.
class CelDecoder
{
public:
    explicit CelDecoder(QMap<qint64, Tileset> tilesets) : m_tilesets(std::move(tilesets)) {}

    Result<Bitmap> decode(const StoredCel &cel, const PixelFormat &format, qint64 tileset);

private:
    Result<Bitmap> decodeTilemap(const StoredCel &cel, const PixelFormat &format, qint64 tileset);

    QMap<qint64, Tileset> m_tilesets;
    QMap<qint64, QByteArray> m_tilePixels;
};

} // namespace octant::ase
