#pragma once

#include "ui/manual/manual.h"

#include <QTreeWidget>

namespace octant {

/// Lists a manual's chapters, pages and sections, or else the results of a search.
class ManualContents : public QTreeWidget
{
    Q_OBJECT

public:
    /// \a manual must outlive it.
    explicit ManualContents(const Manual &manual, QWidget *parent = nullptr);

    /// With no \a words, it lists the contents again.
    void search(const QStringList &words);
    /// Marks where the reader is, and unfolds that page's sections.
    void showPlace(const ManualPlace &place);
    /// Does what Enter does.
    void chooseCurrent();

signals:
    void chosen(const octant::ManualPlace &place, const QStringList &words);

private:
    void listContents();
    void listHits();
    void addPage(QTreeWidgetItem &parent, const QString &path);
    QTreeWidgetItem &addPlace(QTreeWidgetItem &parent, const QString &title,
                              const ManualPlace &place);

    const Manual &m_manual;
    QStringList m_words;
    ManualPlace m_place{Manual::FrontPage};
    QHash<QTreeWidgetItem *, ManualPlace> m_places;
};

} // namespace octant
