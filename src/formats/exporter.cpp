#include "formats/exporter.h"

#include "document/compositor.h"
#include "document/limits.h"
#include "formats/files.h"

namespace octant {
namespace {

QImage enlarged(const QImage &picture, int scale)
{
    QImage large = blankImage(picture.size() * scale);
    for (int y = 0; y < large.height(); ++y) {
        auto out = writableRowOf(large, y).begin();
        for (const QRgb pixel : rowOf(picture, y / scale))
            out = std::fill_n(out, scale, pixel);
    }
    return large;
}

} // namespace

Status exportSprite(const Sprite &sprite, const QString &path, const ExportOptions &options)
{
    const Result<const Format *> format = formatForWriting(path);
    if (!format)
        return format.error();
    const qint64 scale = options.scale;
    if (const Status fits =
            limits::checkSize(sprite.size.width() * scale, sprite.size.height() * scale);
        !fits)
        return cannotWrite(path, fits.error().message);
    const Result<QByteArray> bytes =
        (*format)->writePicture(enlarged(flatten(sprite, 0), options.scale));
    return bytes ? writeFile(path, *bytes) : cannotWrite(path, bytes.error().message);
}

} // namespace octant
