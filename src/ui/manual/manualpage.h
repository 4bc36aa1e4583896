#pragma once

#include "support/result.h"

#include <QDir>
#include <QTextBlock>
#include <QTextDocument>

#include <memory>

namespace octant {

/// A page of the manual, or a heading on it.
struct ManualPlace
{
    QString page;        ///< its path from the manual's folder, such as "docs/shapes.md"
    QString anchor = {}; ///< empty for the top

    friend bool operator==(const ManualPlace &, const ManualPlace &) = default;
};

/// A heading and the text from there to the next.
struct ManualSection
{
    QString heading;
    QString anchor; ///< as GitHub names it, so that one link serves there and here
    int level = 0;
    int position = 0;  ///< in the page's document
    QString text = {}; ///< a line for each paragraph or cell

    /// Whether it has \a phrase, in any case.
    bool contains(const QString &phrase) const;
    /// What to point out of a search for \a words: all of them as a phrase if that is here, or
    /// else those that are not as common as "a" or "the".
    QStringList termsToMark(const QStringList &words) const;
};

/// Reads a page of the manual in \a folder: Markdown, a picture, or else plain text.
Result<std::unique_ptr<QTextDocument>> readManualPage(const QDir &folder, const QString &page);

/// Where a relative \a link on \a page leads, whether or not anything is there.
ManualPlace placeOfLink(const QString &page, const QUrl &link);

/// The picture that \a page shows by \a name. Of an animation, that is the first frame.
Result<QImage> readManualPicture(const QDir &folder, const QString &page, const QString &name);

QList<ManualSection> sectionsOf(const QTextDocument &document);

/// A run of text of one format. Unlike a QTextFragment, it outlives a change of formats.
struct TextRun
{
    int position = 0;
    int length = 0;
    QTextCharFormat format;

    QTextCursor selectedIn(QTextDocument &document) const;
};

QList<TextRun> runsOf(const QTextDocument &document);

} // namespace octant
