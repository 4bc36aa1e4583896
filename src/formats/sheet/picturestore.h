#pragma once

#include "support/result.h"

#include <QHash>
#include <QImage>

namespace octant {

/// The pictures of a sheet, as they are gathered.
class PictureStore
{
public:
    explicit PictureStore(bool mergesDuplicates) : m_mergesDuplicates(mergesDuplicates) {}

    /// Gives the picture's index, which may be that of an equal one. Fails once there are more
    /// pixels than a sheet may have.
    Result<int> add(const QImage &picture);

    const QList<QImage> &pictures() const { return m_pictures; }

private:
    bool m_mergesDuplicates;
    QList<QImage> m_pictures;
    QHash<QByteArray, int> m_indexByFingerprint;
    qint64 m_area = 0;
};

} // namespace octant
