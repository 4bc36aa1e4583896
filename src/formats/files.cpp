#include "formats/files.h"

#include "support/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QSet>
#include <QUuid>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <deque>
#include <filesystem>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#include <unistd.h>
#else
#include <QHash>
#include <io.h>
#endif

namespace octant {
namespace {

std::filesystem::path systemPath(const QString &path)
{
    return QFile(path).filesystemFileName();
}

// The name that a write to \a path replaces, whether or not a file is there yet.
QString finalTarget(const QString &path)
{
    constexpr int MostLinks = 40;
    QFileInfo file(path);
    for (int links = 0; links < MostLinks && file.isSymbolicLink(); ++links)
        file.setFile(file.symLinkTarget());
    const QString folder = file.dir().canonicalPath();
    return folder.isEmpty() ? file.absoluteFilePath() : QDir(folder).filePath(file.fileName());
}

// An error gives only the cause.
Status checkReplaceable(const QString &path)
{
    std::error_code error;
    const auto type = std::filesystem::status(systemPath(path), error).type();
    const QFileInfo file(finalTarget(path));
    if (type == std::filesystem::file_type::directory)
        return Error{Tr::tr("It is a folder.")};
    if (type == std::filesystem::file_type::not_found)
        return file.dir().exists() ? Status(Done{}) : Error{Tr::tr("Its folder does not exist.")};
    if (error)
        return Error{qt_error_string(error.value())};
    if (type != std::filesystem::file_type::regular)
        return Error{Tr::tr("It is not an ordinary file.")};
    return file.isWritable() ? Status(Done{}) : Error{Tr::tr("It is read-only.")};
}

// The next contents of a file, kept beside it until commit(). QSaveFile would not do: it makes a
// longer name from the file's own, loses the owner, and holds a descriptor until it commits.
// Errors give only the cause.
class Draft
{
public:
    explicit Draft(const QString &target)
        : m_target(target), m_file(QFileInfo(target).dir().filePath(
                                ".octant-" + QUuid::createUuid().toString(QUuid::Id128)))
    {}
    ~Draft() { m_file.remove(); }
    Q_DISABLE_COPY_MOVE(Draft)

    Status write(const QByteArray &bytes)
    {
        // What replaces a private file must never be readable by others, even for a moment.
        const auto mode = QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered;
        const bool replaces = QFile::exists(m_target);
        const bool opened =
            replaces ? m_file.open(mode, QFile::ReadOwner | QFile::WriteOwner) : m_file.open(mode);
        if (!opened)
            return Error{m_file.errorString()};
        // After a short write only errno knows the cause.
        if (m_file.write(bytes) != bytes.size())
            return Error{qt_error_string(errno)};
        if (replaces)
            takeOverAttributes();
        if (!reachesDisk())
            return Error{qt_error_string(errno)};
        m_file.close();
        return Done{};
    }

    Status commit()
    {
        std::error_code error;
        std::filesystem::rename(m_file.filesystemFileName(), systemPath(m_target), error);
        return error ? Error{qt_error_string(error.value())} : Status(Done{});
    }

private:
#ifdef Q_OS_UNIX
    // Only root may give a file away, but anyone may give it to a group that they are in.
    void takeOverAttributes()
    {
        struct stat earlier = {};
        if (stat(QFile::encodeName(m_target).constData(), &earlier) != 0)
            return;
        if (fchown(m_file.handle(), earlier.st_uid, earlier.st_gid) != 0)
            std::ignore = fchown(m_file.handle(), geteuid(), earlier.st_gid);
        fchmod(m_file.handle(), earlier.st_mode & ~mode_t(S_IFMT));
    }

    // EINVAL is from a file system that cannot be asked.
    bool reachesDisk() { return fsync(m_file.handle()) == 0 || errno == EINVAL; }
#else
    void takeOverAttributes() { m_file.setPermissions(QFile::permissions(m_target)); }
    bool reachesDisk() { return _commit(m_file.handle()) == 0; }
#endif

    QString m_target;
    QFile m_file;
};

std::optional<int> descriptorNamedBy(const QString &path)
{
    const QString name = QDir::cleanPath(path);
    if (name == u"/dev/stdout")
        return fileno(stdout);
    if (name == u"/dev/stderr")
        return fileno(stderr);
    const QString folder = name.section('/', 0, -2);
    bool isNumber = false;
    const int number = name.section('/', -1).toInt(&isNumber);
    if (isNumber && number >= 0 && (folder == u"/dev/fd" || folder == u"/proc/self/fd"))
        return number;
    return {};
}

// Opening the name anew would fail for a socket, and lose the place in a file.
Status writeStream(const FileContents &file)
{
    const std::optional<int> descriptor = descriptorNamedBy(file.path);
    if (!descriptor)
        return Done{};
    QFile stream;
    if (!stream.open(*descriptor, QIODevice::WriteOnly | QIODevice::Unbuffered)
        || stream.write(file.bytes) != file.bytes.size())
        return cannotWrite(file.path, qt_error_string(errno));
    return Done{};
}

template<typename LimitFor>
Result<QByteArray> readWithin(const QString &path, LimitFor limitFor)
{
    if (QFileInfo(path).isDir())
        return cannotRead(path, Tr::tr("It is a folder."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return cannotRead(path, file.errorString());

    constexpr qint64 Portion = 1 << 16;
    const qint64 limit = limitFor(file.peek(Portion));
    // A pipe has no size to go by, so the limit is also watched while reading.
    QByteArray bytes;
    while (file.size() <= limit && bytes.size() <= limit) {
        const QByteArray part = file.read(std::max(file.size() - bytes.size(), Portion));
        if (file.error() != QFile::NoError)
            return cannotRead(path, file.errorString());
        if (part.isEmpty())
            return bytes;
        bytes += part;
    }
    return cannotRead(path, Tr::tr("It is larger than the limit of %1 MiB.").arg(limit >> 20));
}

} // namespace

Error cannotRead(const QString &path, const QString &cause)
{
    return {Tr::tr("Cannot read “%1”: %2").arg(QDir::toNativeSeparators(path), cause)};
}

Error cannotWrite(const QString &path, const QString &cause)
{
    return {Tr::tr("Cannot write “%1”: %2").arg(QDir::toNativeSeparators(path), cause)};
}

Error wouldDestroyInput(const QString &path, const QStringList &losses)
{
    const QString cause =
        Tr::tr("It is the input, and overwriting it would lose something. Choose another name.");
    return cannotWrite(path, (QStringList{cause} + losses).join("\n  "));
}

Result<QByteArray> readFile(const QString &path, qint64 limit)
{
    return readWithin(path, [limit](const QByteArray &) { return limit; });
}

Result<QByteArray> readFile(const QString &path, qint64 (*limitFor)(const QByteArray &head))
{
    return readWithin(path, limitFor);
}

bool isSameFile(const QString &one, const QString &other)
{
    if (one.isEmpty() || other.isEmpty())
        return false;
    std::error_code missing;
    return std::filesystem::equivalent(systemPath(one), systemPath(other), missing)
           || finalTarget(one) == finalTarget(other);
}

bool isNullDevice(const QString &path)
{
#ifdef Q_OS_WIN
    if (path.compare(u"NUL", Qt::CaseInsensitive) == 0)
        return true;
#endif
    return QDir::cleanPath(path) == u"/dev/null";
}

bool isStream(const QString &path)
{
    return isNullDevice(path) || descriptorNamedBy(path);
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
    QList<FileContents> ordinary;
    QList<FileContents> streams;
    for (const FileContents &file : files)
        (isStream(file.path) ? streams : ordinary).append(file);

    QSet<QString> targets;
    for (const FileContents &file : std::as_const(ordinary)) {
        if (file.missingFolder == MissingFolder::Make
            && !QDir().mkpath(QFileInfo(file.path).path()))
            return cannotWrite(file.path, Tr::tr("Its folder cannot be made."));
        if (const Status possible = checkReplaceable(file.path); !possible)
            return cannotWrite(file.path, possible.error().message);
        if (targets.contains(finalTarget(file.path)))
            return cannotWrite(file.path, Tr::tr("It is a link to another of the files to write."));
        targets.insert(finalTarget(file.path));
    }

    std::deque<Draft> drafts;
    for (const FileContents &file : std::as_const(ordinary)) {
        Draft &draft = drafts.emplace_back(finalTarget(file.path));
        if (const Status written = draft.write(file.bytes); !written)
            return cannotWrite(file.path, written.error().message);
    }
    for (const FileContents &file : std::as_const(streams)) {
        if (const Status written = writeStream(file); !written)
            return written;
    }
    for (qsizetype index = 0; index < ordinary.size(); ++index) {
        if (const Status replaced = drafts[index].commit(); !replaced)
            return cannotWrite(ordinary.at(index).path, replaced.error().message);
    }
    return Done{};
}

QStringList caseClashes(const QList<FileContents> &files)
{
    QStringList remarks;
    QHash<QString, QString> firstByFoldedName;
    for (const FileContents &file : files) {
        const QString folded = QFileInfo(file.path).absoluteFilePath().toCaseFolded();
        if (!firstByFoldedName.contains(folded))
            firstByFoldedName.insert(folded, file.path);
        else
            remarks << Tr::tr(
                           "“%1” and “%2” differ only in case, so they clash on Windows and macOS.")
                           .arg(firstByFoldedName.value(folded), file.path);
    }
    return remarks;
}

QByteArray digestOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1);
}

} // namespace octant
