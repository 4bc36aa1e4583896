#include "formats/files.h"

#include "support/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <csignal>
#include <deque>

namespace octant {

Error cannotRead(const QString &path, const QString &cause)
{
    return {Tr::tr("Cannot read “%1”: %2").arg(QDir::toNativeSeparators(path), cause)};
}

Error cannotWrite(const QString &path, const QString &cause)
{
    return {Tr::tr("Cannot write “%1”: %2").arg(QDir::toNativeSeparators(path), cause)};
}

Result<QByteArray> readFile(const QString &path, qint64 limit)
{
    if (QFileInfo(path).isDir())
        return cannotRead(path, Tr::tr("It is a folder."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return cannotRead(path, file.errorString());

    // A pipe has no size to go by, so the limit is also watched while reading.
    QByteArray bytes;
    while (file.size() <= limit && bytes.size() <= limit) {
        const QByteArray part = file.read(std::max<qint64>(file.size() - bytes.size(), 1 << 16));
        if (file.error() != QFile::NoError)
            return cannotRead(path, file.errorString());
        if (part.isEmpty())
            return bytes;
        bytes += part;
    }
    return cannotRead(path, Tr::tr("It is larger than the limit of %1 MiB.").arg(limit >> 20));
}

Status writeFile(const QString &path, const QByteArray &bytes)
{
    return writeFiles({{path, bytes}});
}

Status writeFiles(const QList<FileContents> &files)
{
#ifdef SIGXFSZ
    // A limit on file size should fail the write, not end the program with unsaved work in it.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    std::deque<QSaveFile> drafts;
    for (const auto &[path, bytes] : files) {
        const QFileInfo info(path);
        if (info.isDir())
            return cannotWrite(path, Tr::tr("It is a folder."));
        if (!info.dir().exists())
            return cannotWrite(path, Tr::tr("Its folder does not exist."));
        if (info.exists() && !info.isFile())
            return cannotWrite(path, Tr::tr("It is not an ordinary file."));

        QSaveFile &draft = drafts.emplace_back(path);
        if (!draft.open(QIODevice::WriteOnly))
            return cannotWrite(path, draft.errorString());
        // In Qt 6.4 commit() succeeds after a short write, whose cause only errno knows.
        if (draft.write(bytes) != bytes.size() || !draft.flush())
            return cannotWrite(path, qt_error_string(errno));
    }
    for (QSaveFile &draft : drafts) {
        if (!draft.commit())
            return cannotWrite(draft.fileName(), draft.errorString());
    }
    return Done{};
}

QByteArray digestOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1);
}

} // namespace octant
