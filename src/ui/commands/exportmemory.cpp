#include "ui/commands/exportmemory.h"

namespace octant {
namespace {

// Brings the name of the chosen layer, and the files of the other sprites, up to date.
void followRenaming(ExportChoice &choice, const Document &document, const Workspace &workspace)
{
    const Sprite &sprite = document.committedSprite();
    if (choice.layer) {
        // What is stored has to match the sprite's file, so a new name waits until it is saved.
        const std::optional<int> index = choice.layer->indexIn(sprite);
        if (index && (!choice.layer->identity || !document.isModified()))
            choice.layer = LayerChoice::of(sprite, *index);
    }
    for (OtherSprite &other : choice.atlas.others) {
        for (const Document *open : workspace.documents()) {
            if (open->id() == other.documentId)
                other.path = open->origin().path;
        }
    }
}

} // namespace

ExportMemory::ExportMemory(Workspace &workspace) : QObject(&workspace), m_workspace(workspace)
{
    connect(&workspace, &Workspace::changed, this, &ExportMemory::followDocuments);
    followDocuments();
}

std::optional<LastExport> ExportMemory::lastOf(const Document &document) const
{
    return m_entries.at(document.id()).last;
}

void ExportMemory::remember(const Document &document, const LastExport &last)
{
    Entry &entry = m_entries.at(document.id());
    entry.last = last;
    if (entry.choice == last.choice)
        entry.choice.reset();
    if (!entry.spritePath.isEmpty())
        storeExport(entry.spritePath, last);
}

std::optional<ExportChoice> ExportMemory::choiceOf(const Document &document) const
{
    const Entry &entry = m_entries.at(document.id());
    if (entry.choice || !entry.last)
        return entry.choice;
    return entry.last->choice;
}

void ExportMemory::noteChoice(const Document &document, const ExportChoice &choice)
{
    m_entries.at(document.id()).choice = choice;
}

void ExportMemory::followDocuments()
{
    const QList<Document *> &documents = m_workspace.documents();
    std::erase_if(m_entries, [&](const auto &entry) {
        return std::ranges::count(documents, entry.first, &Document::id) == 0;
    });
    for (const Document *document : documents) {
        const QString &path = document->origin().path;
        const auto [place, isNew] = m_entries.try_emplace(document->id(), Entry{path});
        std::optional<LastExport> &last = place->second.last;
        if (isNew && !path.isEmpty())
            last = storedExport(path);
        if (isNew && last)
            followRenaming(last->choice, *document, m_workspace);
        follow(*document, place->second);
    }
}

void ExportMemory::follow(const Document &document, Entry &entry) const
{
    const Entry before = entry;
    entry.spritePath = document.origin().path;
    if (entry.last)
        followRenaming(entry.last->choice, document, m_workspace);
    const bool hasChanged = entry.spritePath != before.spritePath || entry.last != before.last;
    if (hasChanged && !entry.spritePath.isEmpty())
        storeExport(entry.spritePath, entry.last);
}

} // namespace octant
