#include "ui/base/workspace.h"

#include "support/tr.h"

#include <QFileInfo>

namespace octant {

Workspace::Workspace(QObject *parent) : QObject(parent)
{
    connect(&m_toolbox, &Toolbox::refused, this, &Workspace::notice);
    addPlaceholder();
}

Document &Workspace::add(const Sprite &sprite, const FileOrigin &origin, const QString &name)
{
    auto *document = new Document(++m_lastId, sprite, this);
    document->setObjectName(freeNameLike(name.isEmpty() ? displayName(QString()) : name));
    document->markSaved(origin);
    connect(document, &Document::symmetryChanged, this, &Workspace::symmetryChanged);
    connect(document, &Document::changed, this, &Workspace::changed);
    connect(document, &Document::pixelsChanged, this, [this, document](const Region &region) {
        if (document == m_current)
            emit pixelsChanged(region);
    });
    m_documents.append(document);
    setCurrent(*document);

    if (m_placeholder && isUnusedPlaceholder(m_placeholder))
        remove(*m_placeholder);
    return *document;
}

void Workspace::remove(Document &document)
{
    const qsizetype index = m_documents.indexOf(&document);
    m_documents.removeAt(index);
    if (m_placeholder == &document)
        m_placeholder = nullptr;

    if (m_documents.isEmpty())
        addPlaceholder();
    else if (m_current == &document)
        setCurrent(*m_documents[std::min(index, m_documents.size() - 1)]);
    else
        emit changed();
    delete &document;
}

void Workspace::setCurrent(Document &document)
{
    if (m_current == &document)
        return;
    m_toolbox.setDocument(&document);
    m_current = &document;
    emit switched();
    emit symmetryChanged();
    emit changed();
}

void Workspace::report(const Status &status)
{
    if (!status)
        emit notice(status.error().message);
}

void Workspace::addPlaceholder()
{
    m_placeholder = &add(Sprite::blank({64, 64}));
}

bool Workspace::isUnusedPlaceholder(const Document *document) const
{
    return document == m_placeholder && document->history().steps().empty()
           && document->origin().path.isEmpty();
}

QString Workspace::freeNameLike(const QString &name) const
{
    QStringList taken;
    for (const Document *document : m_documents) {
        if (!isUnusedPlaceholder(document))
            taken.append(displayName(*document));
    }
    QString candidate = name;
    for (int number = 2; taken.contains(candidate); ++number)
        candidate = name + ' ' + QString::number(number);
    return candidate;
}

QString displayName(const Document &document)
{
    const QString &path = document.origin().path;
    return path.isEmpty() ? document.objectName() : displayName(path);
}

QString displayName(const QString &path)
{
    return path.isEmpty() ? Tr::tr("Untitled") : QFileInfo(path).fileName();
}

} // namespace octant
