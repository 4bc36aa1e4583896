#pragma once

#include "ui/base/workspace.h"
#include "ui/commands/exportstore.h"

#include <map>

namespace octant {

/// The last export of each open sprite. It is fetched from the store when the sprite is opened,
/// and kept there under the sprite's file, whichever that becomes.
class ExportMemory : public QObject
{
public:
    /// It is a child of \a workspace.
    explicit ExportMemory(Workspace &workspace);

    std::optional<LastExport> lastOf(const Document &document) const;
    void remember(const Document &document, const LastExport &last);

    /// What the dialog was last left with, even if no export came of it.
    std::optional<ExportChoice> choiceOf(const Document &document) const;
    void noteChoice(const Document &document, const ExportChoice &choice);

private:
    struct Entry
    {
        QString spritePath;
        std::optional<LastExport> last = {};
        std::optional<ExportChoice> choice = {};
    };

    void followDocuments();
    void follow(const Document &document, Entry &entry) const;

    Workspace &m_workspace;
    std::map<int, Entry> m_entries; // by Document::id()
};

} // namespace octant
