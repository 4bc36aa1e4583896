#include "formats/codecs/codecs.h"
#include "formats/codecs/qtcodec.h"
#include "support/tr.h"

namespace octant {
namespace {

bool isTiff(const QByteArray &bytes)
{
    return bytes.startsWith(QByteArrayView("II*\0", 4))
           || bytes.startsWith(QByteArrayView("MM\0*", 4));
}

Result<Loaded> readTiff(const QByteArray &bytes)
{
    Result<Loaded> loaded = loadedFrom(decodeWithQt(bytes, "tiff"));
    if (loaded && pictureCount(bytes, "tiff") > 1)
        loaded->losses << Tr::tr("Only the first of its pictures was read.");
    return loaded;
}

} // namespace

Format tiffFormat()
{
    return {.name = "TIFF",
            .extensions = {"tif", "tiff"},
            .recognises = isTiff,
            .read = readTiff,
            .writePicture = [](const QImage &picture) { return encodeWithQt(picture, "tiff"); }};
}

} // namespace octant
