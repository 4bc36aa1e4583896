#pragma once

#include "ui/manual/manualpage.h"

namespace octant {

/// The README and every page under docs/, with their contents and a search through them all.
class Manual
{
public:
    static constexpr QLatin1String FrontPage{"README.md"};

    struct Page
    {
        QString path;
        QString title;
        QList<ManualSection> sections;
    };

    struct Chapter
    {
        QString title;
        QStringList pages;
    };

    struct Hit
    {
        ManualPlace place;
        QString title;
        QString excerpt;
    };

    /// The one that was installed with this program, or else built with it.
    static Result<Manual> ofThisProgram();
    static Result<Manual> read(const QDir &folder);

    const QDir &folder() const { return m_folder; }
    const QMap<QString, Page> &pages() const { return m_pages; }

    /// A chapter for each of the README's tables of pages, then one of the pages that are in none.
    const QList<Chapter> &chapters() const { return m_chapters; }

    /// Where a relative \a link on \a page leads. It fails if there is no such file or heading.
    Result<ManualPlace> follow(const QString &page, const QUrl &link) const;

    /// The sections that have all of \a words, in any case. The best come first, beginning with
    /// those that have them as a phrase.
    QList<Hit> search(const QStringList &words) const;

private:
    void listChapters(const QTextDocument &frontPage);

    QDir m_folder;
    QMap<QString, Page> m_pages;
    QList<Chapter> m_chapters;
};

} // namespace octant
