#include "ui/commands/commands.h"

#include "formats/exporter.h"
#include "support/tr.h"
#include "ui/base/background.h"
#include "ui/base/messages.h"
#include "ui/commands/exportmemory.h"
#include "ui/dialogs/exportdialog.h"

#include <QDir>

namespace octant {
namespace {

ExportScene exportSceneOf(const Workspace &workspace)
{
    ExportScene scene{workspace.state(), workspace.document().origin().path};
    for (const Document *other : workspace.documents()) {
        if (other != &workspace.document())
            scene.others.append({{other->origin().path, other->id()}, other->committedSprite()});
    }
    return scene;
}

Result<Encoded> encodeChoice(const ExportChoice &choice, const ExportScene &scene,
                             const QString &path, Progress &progress)
{
    const Result<ExportJob> job = choice.jobFor(scene, path);
    if (!job)
        return job.error();
    const ExportSource &own = job->sources.front();
    Result<Encoded> encoded = own.options.sheet
                                  ? encodeSheet(job->sources, path, progress)
                                  : encodeSprite(own.sprite, path, own.options, progress);
    if (!encoded)
        return encoded;
    // These sprites are not open, so their files are all that there is of them.
    for (const QString &source : job->filesRead) {
        if (encoded->replaces(source))
            return wouldDestroyInput(source);
    }
    encoded->losses += job->losses;
    return encoded;
}

// Asks about the files that exist, apart from those that the user has \a agreed to replace.
bool confirmOtherFiles(QWidget &window, const Encoded &encoded, const QStringList &agreed)
{
    constexpr int MostListed = 8;
    QSet<QString> known;
    for (const QString &path : agreed)
        known.insert(QDir::cleanPath(path));
    QStringList others;
    for (const FileContents &file : encoded.files) {
        if (!known.contains(QDir::cleanPath(file.path)) && QFileInfo::exists(file.path))
            others << QDir::toNativeSeparators(file.path);
    }
    const QString question = others.size() > MostListed
                                 ? Tr::tr("The export will also replace files such as:")
                                 : Tr::tr("The export will also replace:");
    return others.isEmpty()
           || choose(&window, question, others.mid(0, MostListed), {Tr::tr("Replace")}) == 0;
}

// Returns the open sprites that the user agrees to have only in the window from now on, or
// nothing if the user does not agree.
std::optional<QList<Document *>>
confirmReplacingSources(QWidget &window, const Workspace &workspace, const Encoded &encoded)
{
    QList<Document *> replaced;
    for (Document *document : workspace.documents()) {
        const FileOrigin &origin = document->origin();
        if (origin.path.isEmpty() || !encoded.replaces(origin.path))
            continue;
        QString question = Tr::tr("The export would replace “%1”, which is open in another tab.");
        QStringList losses;
        if (document == &workspace.document()) {
            question = Tr::tr("The export would replace “%1”, the sprite’s own file.");
            losses = lossesToSource(encoded, origin.path, origin.unreadParts);
            if (losses.isEmpty())
                continue;
        }
        if (choose(&window, question.arg(displayName(*document)), losses, {Tr::tr("Replace")}) != 0)
            return {};
        replaced.append(document);
    }
    return replaced;
}

QString exportNotice(const Encoded &encoded)
{
    const QString first = QFileInfo(encoded.files.front().path).fileName();
    const int more = int(encoded.files.size()) - 1;
    const QString done = more == 0 ? Tr::tr("Exported “%1”.").arg(first)
                                   : Tr::tr("Exported “%1” and %n more.", nullptr, more).arg(first);
    return (QStringList{done} + encoded.losses).join(' ');
}

// The files of \a request are those that it may replace without asking.
void runExport(Workspace &workspace, QWidget &window, ExportMemory &memory, LastExport request)
{
    const Document &document = workspace.document();
    bool wasCancelled = false;
    const Result<Encoded> encoded = runInBackground(
        &window, Tr::tr("Exporting…"), [&, scene = exportSceneOf(workspace)](Progress &progress) {
            Result<Encoded> result = encodeChoice(request.choice, scene, request.path, progress);
            wasCancelled = progress.isCancelled();
            return result;
        });
    if (!encoded) {
        if (wasCancelled)
            emit workspace.notice(encoded.error().message);
        else
            showError(&window, encoded.error());
        return;
    }
    if (!confirmOtherFiles(window, *encoded, request.files))
        return;
    const auto replaced = confirmReplacingSources(window, workspace, *encoded);
    if (!replaced)
        return;
    for (Document *source : *replaced)
        source->markUnsaved();

    const Status written = runInBackground(&window, Tr::tr("Exporting…"),
                                           [&](Progress &) { return writeFiles(encoded->files); });
    if (!written)
        return showError(&window, written.error());
    request.files.clear();
    for (const FileContents &file : encoded->files)
        request.files.append(file.path);
    memory.remember(document, request);
    emit workspace.notice(exportNotice(*encoded));
}

void exportAfterAsking(Workspace &workspace, QWidget &window, ExportMemory &memory)
{
    Document &document = workspace.document();
    document.settle();
    ExportChoice usual;
    usual.extension = document.sprite().frameCount() > 1 ? "gif" : "png";
    const std::optional<ExportChoice> choice =
        askExportChoice(&window, exportSceneOf(workspace), workspace.toolbox().settings(),
                        memory.choiceOf(document).value_or(usual));
    if (!choice)
        return;
    memory.noteChoice(document, *choice);

    QFileInfo model(document.origin().path.isEmpty() ? displayName(document)
                                                     : document.origin().path);
    if (const std::optional<LastExport> last = memory.lastOf(document))
        model.setFile(last->path);
    const Format &format = **formatForWriting("." + choice->extension);
    const QString path =
        askSavePath(&window, Tr::tr("Export"),
                    model.dir().filePath(model.completeBaseName() + '.' + choice->extension),
                    {{format.name, format.extensions}});
    // The file dialog has asked about the name that was typed, but not about those made from it.
    if (!path.isEmpty())
        runExport(workspace, window, memory, {*choice, path, {path}});
}

} // namespace

void addExportCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    auto *memory = new ExportMemory(workspace);
    actions.on("file.export", [&, memory] { exportAfterAsking(workspace, window, *memory); });
    actions.on("file.exportAgain", [&, memory] {
        workspace.document().settle();
        if (const std::optional<LastExport> last = memory->lastOf(workspace.document()))
            runExport(workspace, window, *memory, *last);
        else
            exportAfterAsking(workspace, window, *memory);
    });
}

} // namespace octant
