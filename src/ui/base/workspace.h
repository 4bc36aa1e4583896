#pragma once

#include "document/document.h"
#include "tools/toolbox.h"

namespace octant {

/// The open documents and the toolbox. There is always a current document, and its signals are
/// passed on, so that a panel connects once.
class Workspace : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(QObject *parent = nullptr);

    Toolbox &toolbox() { return m_toolbox; }
    Document &document() const { return *m_current; }
    const State &state() const { return m_current->state(); }
    const Sprite &sprite() const { return m_current->sprite(); }
    const QList<Document *> &documents() const { return m_documents; }

    /// Document::edit() and adjust() on the current document. A refusal becomes a notice.
    void edit(const QString &text, const Edit &change) { report(m_current->edit(text, change)); }
    void adjust(const QString &text, const Edit &change)
    {
        report(m_current->adjust(text, change));
    }
    /// Makes a notice of a failure.
    void report(const Status &status);

    /// Opens a new document and makes it current. It replaces a start-up canvas that is unused.
    /// Until it has a file it is called \a name, or "Untitled", with a number if that is taken.
    Document &add(const Sprite &sprite, const FileOrigin &origin = {}, const QString &name = {});
    void remove(Document &document);
    void setCurrent(Document &document);

signals:
    /// Another document has become current.
    void switched();

    /// After switched(), and after Document::changed() of any document.
    void changed();

    void pixelsChanged(const octant::Region &region);
    /// The mirrors or the tiling of the current document are not what they were.
    void symmetryChanged();

    /// Something to tell the user in passing.
    void notice(const QString &text);

private:
    void addPlaceholder();
    bool isUnusedPlaceholder(const Document *document) const;
    QString freeNameLike(const QString &name) const;

    Toolbox m_toolbox;
    QList<Document *> m_documents;
    Document *m_current = nullptr;
    int m_lastId = 0;
    QPointer<Document> m_placeholder;
};

/// The file's name, or "Untitled".
QString displayName(const QString &path);
/// The name of its file, or else the one that Workspace::add() gave it.
QString displayName(const Document &document);

} // namespace octant
