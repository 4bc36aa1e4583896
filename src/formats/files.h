#pragma once

#include "support/result.h"

#include <QByteArray>
#include <QList>

namespace octant {

/// The whole of a file that has at most \a limit bytes.
Result<QByteArray> readFile(const QString &path, qint64 limit);

/// Replaces a file all at once. After a failure, or a kill, the earlier file is as it was.
/// Every file that Octant makes is written by this.
Status writeFile(const QString &path, const QByteArray &bytes);

struct FileContents
{
    QString path;
    QByteArray bytes;
};

/// The same for files that belong together. None is replaced until all have been written.
Status writeFiles(const QList<FileContents> &files);

/// A fingerprint, to tell whether a file is still what was read or written.
QByteArray digestOf(const QByteArray &bytes);

/// A cause, with the name of the file that it concerns.
Error cannotRead(const QString &path, const QString &cause);
Error cannotWrite(const QString &path, const QString &cause);

} // namespace octant
