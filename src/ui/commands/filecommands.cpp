#include "ui/commands/filecommands.h"

#include "formats/exporter.h"
#include "formats/opening.h"
#include "support/tr.h"
#include "ui/actions.h"
#include "ui/dialogs/exportdialog.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/sizedialogs.h"
#include "ui/workspace.h"

#include <QFileDialog>

namespace octant {

FileCommands::FileCommands(Workspace &workspace, const Actions &actions, QWidget *window)
    : QObject(window), m_workspace(workspace), m_window(window)
{
    actions.on("file.new", [this] { create(); });
    actions.on("file.open", [this] {
        for (const QString &path :
             QFileDialog::getOpenFileNames(m_window, Tr::tr("Open"), {}, "PNG (*.png)"))
            open(path);
    });
    actions.on("file.save", [this] { save(m_workspace.document()); });
    actions.on("file.saveAs", [this] { saveAs(m_workspace.document()); });
    actions.on("file.export", [this] { exportCurrent(); });
    actions.on("file.close", [this] { close(m_workspace.document()); });
    actions.on("file.quit", [this] { m_window->close(); });
}

void FileCommands::create()
{
    if (const std::optional<Sprite> sprite = askNewSprite(
            m_window, m_workspace.sprite().size, m_workspace.toolbox().settings().secondary))
        m_workspace.add(*sprite);
}

void FileCommands::open(const QString &path)
{
    if (const Result<Loaded> loaded = openSprite(path))
        m_workspace.add(loaded->sprite, {QFileInfo(path).absoluteFilePath()});
    else
        showError(m_window, loaded.error());
}

void FileCommands::exportCurrent()
{
    m_workspace.document().settle();
    const std::optional<ExportOptions> options = askExportOptions(m_window, m_workspace.sprite());
    const QString path =
        options ? askSavePath(m_window, Tr::tr("Export"), "sprite.png", {{"PNG", {"png"}}})
                : QString();
    if (path.isEmpty())
        return;
    if (const Status status = exportSprite(m_workspace.sprite(), path, *options))
        emit m_workspace.notice(Tr::tr("Exported “%1”.").arg(path));
    else
        showError(m_window, status.error());
}

bool FileCommands::save(Document &document)
{
    return document.origin().path.isEmpty() ? saveAs(document)
                                            : saveTo(document, document.origin().path);
}

bool FileCommands::saveAs(Document &document)
{
    const QString path =
        askSavePath(m_window, Tr::tr("Save As"), document.origin().path, {{"PNG", {"png"}}});
    return !path.isEmpty() && saveTo(document, path);
}

bool FileCommands::saveTo(Document &document, const QString &path)
{
    document.settle();
    const Status status = exportSprite(document.sprite(), path);
    if (status)
        document.markSaved({path});
    else
        showError(m_window, status.error());
    return bool(status);
}

bool FileCommands::confirmClosing(Document &document)
{
    document.settle();
    if (!document.isModified())
        return true;
    m_workspace.setCurrent(document);
    const auto answer =
        ask(m_window, Tr::tr("Save the changes to “%1”?").arg(displayName(document)),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(document));
}

void FileCommands::close(Document &document)
{
    if (confirmClosing(document))
        m_workspace.remove(document);
}

bool FileCommands::confirmClosingAll()
{
    return std::ranges::all_of(m_workspace.documents(),
                               [this](Document *document) { return confirmClosing(*document); });
}

} // namespace octant
