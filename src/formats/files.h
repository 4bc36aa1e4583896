#pragma once

#include "support/result.h"

#include <QByteArray>
#include <QStringList>

namespace octant {

/// The whole of a file that has at most \a limit bytes.
Result<QByteArray> readFile(const QString &path, qint64 limit);

/// The same where the limit depends on how the file begins. It is read once, so it may be a pipe.
Result<QByteArray> readFile(const QString &path, qint64 (*limitFor)(const QByteArray &head));

/// Whether two names lead to one file, through any hard or symbolic links. It need not exist yet.
bool isSameFile(const QString &one, const QString &other);

/// Whether \a path is the system's name for output that nobody wants: /dev/null, or NUL.
bool isNullDevice(const QString &path);

/// Whether it is that, or names a descriptor of this process, as /dev/stdout and /dev/fd/3 do.
/// A stream is written to, and never replaced, even if it has been redirected to a file.
bool isStream(const QString &path);

/// Replaces a file all at once. After a failure, or a kill, the earlier file is as it was.
/// It follows symbolic links, and keeps the mode, and the owner and the group where it may.
/// Every file that Octant makes is written by this.
Status writeFile(const QString &path, const QByteArray &bytes);

enum class MissingFolder { Refuse, Make };

struct FileContents
{
    QString path;
    QByteArray bytes;
    MissingFolder missingFolder = MissingFolder::Refuse;
};

/// The same for files that belong together. None is replaced until all have been written.
Status writeFiles(const QList<FileContents> &files);

/// A remark for each of \a files whose name differs from an earlier one's only in case.
QStringList caseClashes(const QList<FileContents> &files);

/// A fingerprint, to tell whether a file is still what was read or written.
QByteArray digestOf(const QByteArray &bytes);

/// A cause, with the name of the file that it concerns.
Error cannotRead(const QString &path, const QString &cause);
Error cannotWrite(const QString &path, const QString &cause);

/// The refusal to write over a command's input, which would cost it \a losses.
Error wouldDestroyInput(const QString &path, const QStringList &losses = {});

} // namespace octant
