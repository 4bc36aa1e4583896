#include "formats/qtimages.h"

#include "document/limits.h"
#include "support/tr.h"

#include <QBuffer>
#include <QImageReader>
#include <QImageWriter>

namespace octant {
namespace {

Result<Loaded> readPng(const QByteArray &bytes)
{
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader::setAllocationLimit(int(limits::DecodedBytes >> 20));
    QImageReader reader(&buffer, "png");
    if (const Status fits = limits::checkSize(reader.size().width(), reader.size().height());
        !fits && reader.size().isValid())
        return fits.error();
    const QImage image = reader.read();
    if (image.isNull())
        return Error{Tr::tr("It is cut off or damaged (%1).").arg(reader.errorString())};
    return Loaded{Sprite::fromImage(image)};
}

Result<QByteArray> writePng(const QImage &picture)
{
    QBuffer buffer;
    QImageWriter writer(&buffer, "png");
    if (!writer.write(picture))
        return Error{writer.errorString()};
    return buffer.data();
}

} // namespace

Format pngFormat()
{
    return {"PNG",
            {"png"},
            [](const QByteArray &bytes) { return bytes.startsWith("\x89PNG"); },
            readPng,
            writePng};
}

} // namespace octant
