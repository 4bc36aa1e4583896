#include "formats/format.h"

#include "formats/files.h"
#include "formats/qtimages.h"
#include "support/tr.h"

#include <QFileInfo>

namespace octant {

const QList<Format> &allFormats()
{
    static const QList<Format> formats{pngFormat()};
    return formats;
}

Result<const Format *> formatForWriting(const QString &path)
{
    QStringList known;
    for (const Format &format : allFormats()) {
        if (format.extensions.contains(QFileInfo(path).suffix().toLower()))
            return &format;
        known.append('.' + format.extensions.front());
    }
    return cannotWrite(path, Tr::tr("Its name must end in one of %1.").arg(known.join(' ')));
}

} // namespace octant
