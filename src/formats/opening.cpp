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
    for (const Format &format : allFormats()) {
        if (!format.recognises(*bytes))
            continue;
        Result<Loaded> loaded = format.read(*bytes);
        return loaded ? loaded : cannotRead(path, loaded.error().message);
    }
    return cannotRead(path, Tr::tr("It is not a picture in a format that Octant knows."));
}

} // namespace octant
