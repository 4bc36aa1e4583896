#include "formats/codecs/qtcodec.h"

#include "document/limits.h"
#include "support/tr.h"

#include <QBuffer>
#include <QImageReader>
#include <QImageWriter>

namespace octant {

Result<QImage> decodeWithQt(QIODevice &device, const char *type, int index)
{
    if (!QImageReader::supportedImageFormats().contains(type))
        return Error{Tr::tr("Qt’s image plugin for %1 is not installed.").arg(type)};
    // Qt's own limit is 128 MiB. Ours, at 16 bytes a pixel, is 1 GiB.
    QImageReader::setAllocationLimit(int(limits::Pixels * 16 >> 20));
    QImageReader reader(&device, type);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    if (index > 0)
        reader.jumpToImage(index);
    const QSize size = reader.size();
    if (const Status fits = limits::checkSize(size.width(), size.height()); !fits && size.isValid())
        return fits.error();

    const QImage picture = reader.read();
    if (picture.isNull())
        return Error{Tr::tr("It is cut off or damaged (%1).").arg(reader.errorString())};
    const Status fits = limits::checkSize(picture.width(), picture.height());
    return fits ? Result(picture) : fits.error();
}

Result<QImage> decodeWithQt(const QByteArray &bytes, const char *type, int index)
{
    QBuffer buffer;
    buffer.setData(bytes);
    return decodeWithQt(buffer, type, index);
}

int pictureCount(const QByteArray &bytes, const char *type)
{
    QBuffer buffer;
    buffer.setData(bytes);
    return QImageReader(&buffer, type).imageCount();
}

Result<QByteArray> encodeWithQt(const QImage &picture, const char *type, int quality)
{
    QBuffer buffer;
    QImageWriter writer(&buffer, type);
    writer.setQuality(quality);
    // Only TIFF takes this for a method, and there it means LZW.
    if (QByteArrayView(type) == "tiff")
        writer.setCompression(1);
    if (!writer.write(picture))
        return Error{writer.errorString()};
    return buffer.data();
}

Result<Loaded> loadedFrom(const Result<QImage> &picture)
{
    if (!picture)
        return picture.error();
    Loaded loaded{.sprite = Sprite::fromImage(*picture), .hasPalette = picture->colorCount() > 0};
    if (picture->depth() > 32 || picture->format() == QImage::Format_Grayscale16)
        loaded.losses << Tr::tr("Its colours were reduced to 8 bits a channel.");
    return loaded;
}

} // namespace octant
