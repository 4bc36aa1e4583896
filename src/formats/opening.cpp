#include "formats/opening.h"

#include "document/limits.h"
#include "formats/files.h"
#include "support/tr.h"

namespace octant {

Result<Loaded> openSprite(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path, limits::DecodedBytes);
    if (!bytes)
        return bytes.error();
    Result<Loaded> loaded = decodeSprite(*bytes);
    return loaded ? loaded : cannotRead(path, loaded.error().message);
}

Result<Loaded> decodeSprite(const QByteArray &bytes)
{
    for (const Format &format : allFormats()) {
        if (format.recognises(bytes))
            return format.read(bytes);
    }
    return Error{Tr::tr("It is not a picture in a format that Octant knows.")};
}

} // namespace octant
