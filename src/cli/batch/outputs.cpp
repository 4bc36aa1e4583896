#include "cli/batch/outputs.h"

#include "formats/exporter.h"

#include <QDir>
#include <QFileInfo>
#include <QHash>

namespace octant::batch {
namespace {

// The same for every name of a file, whether or not it exists. Writing replaces a name, so the
// other hard links to a file keep its contents.
QString identityOf(const QString &path)
{
    if (isStream(path))
        return QDir::cleanPath(path);
    const QFileInfo file(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    if (const QString real = QFileInfo(path).canonicalFilePath(); !real.isEmpty())
        return real;
    return file.exists() ? file.canonicalFilePath() : file.filePath();
}

} // namespace

void Outputs::add(const QString &name, const Encoded &encoded, std::optional<int> input)
{
    m_exports.append({name, encoded, input});
    for (FileContents &file : m_exports.back().encoded.files)
        file.missingFolder = MissingFolder::Make;
}

Status Outputs::check(const QList<Input> &inputs, const QStringList &palettes) const
{
    QHash<QString, const Export *> writers;
    for (const Export &output : m_exports) {
        for (const FileContents &file : output.encoded.files) {
            const QString identity = identityOf(file.path);
            if (writers.contains(identity))
                return cannotWrite(file.path, Tr::tr("Two of the files to write have this name."));
            writers.insert(identity, &output);
        }
    }
    for (int index = 0; index < inputs.size(); ++index) {
        for (const QString &path : inputs[index].files) {
            const Export *writer = writers.value(identityOf(path));
            if (!writer)
                continue;
            if (writer->input != index)
                return wouldDestroyInput(path);
            const QStringList lost =
                lossesByReplacing(writer->encoded, inputs[index].lossesByOverwriting());
            if (!lost.isEmpty())
                return wouldDestroyInput(path, lost);
        }
    }
    for (const QString &path : palettes) {
        if (writers.contains(identityOf(path)))
            return wouldDestroyInput(path);
    }
    return Done{};
}

bool Outputs::replaces(const QString &path) const
{
    return std::ranges::any_of(m_exports,
                               [&](const Export &output) { return output.encoded.replaces(path); });
}

QList<FileContents> Outputs::files() const
{
    QList<FileContents> all;
    for (const Export &output : m_exports)
        all += output.encoded.files;
    return all;
}

QStringList Outputs::losses() const
{
    QStringList all;
    for (const Export &output : m_exports) {
        for (const QString &loss : output.encoded.losses)
            all.append(output.name + ": " + loss);
    }
    return all;
}

} // namespace octant::batch
