#include "formats/sheet/picturestore.h"

#include "document/limits.h"
#include "document/palette.h"
#include "formats/files.h"
#include "support/tr.h"

namespace octant {
namespace {

// The same for pictures that are the same, and for no others.
QByteArray fingerprintOf(const QImage &picture)
{
    const Palette table = picture.colorTable();
    QByteArray bytes =
        QByteArray::number(picture.width()) + ' ' + QByteArray::number(table.size()) + ' ';
    bytes.append(reinterpret_cast<const char *>(table.constData()),
                 table.size() * qsizetype(sizeof(QRgb)));
    for (int y = 0; y < picture.height(); ++y)
        bytes.append(reinterpret_cast<const char *>(picture.constScanLine(y)),
                     qsizetype(picture.width()) * picture.depth() / 8);
    return digestOf(bytes);
}

} // namespace

Result<int> PictureStore::add(const QImage &picture)
{
    const int next = int(m_pictures.size());
    if (m_mergesDuplicates) {
        const QByteArray fingerprint = fingerprintOf(picture);
        if (const int known = m_indexByFingerprint.value(fingerprint, next); known != next)
            return known;
        m_indexByFingerprint.insert(fingerprint, next);
    }
    m_area += qint64(picture.width()) * picture.height();
    if (m_area > limits::Pixels)
        return Error{Tr::tr("The frames have more than the %1 pixels that a sheet may have.")
                         .arg(limits::Pixels)};
    m_pictures.append(picture);
    return next;
}

} // namespace octant
