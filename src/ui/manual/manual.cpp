#include "ui/manual/manual.h"

#include "manualfolders.h"
#include "support/tr.h"

#include <QCoreApplication>
#include <QDirIterator>
#include <QTextTable>
#include <map>

namespace octant {
namespace {

QStringList manualPagesIn(const QDir &folder)
{
    QStringList paths = folder.entryList({"*.md"}, QDir::Files);
    QDirIterator docs(folder.filePath("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
    while (docs.hasNext())
        paths.append(folder.relativeFilePath(docs.next()));
    return paths;
}

QString headingAbove(const QTextTable &table)
{
    QTextBlock block = table.firstCursorPosition().block();
    while (block.isValid() && block.blockFormat().headingLevel() == 0)
        block = block.previous();
    return block.text();
}

// A table is named by its first column, or by its heading if another has the same column.
QString titleOfTable(const QTextTable &table)
{
    const auto firstColumnOf = [](const QTextFrame *frame) {
        return frame->firstCursorPosition().block().text();
    };
    const QString column = firstColumnOf(&table);
    const bool isShared =
        std::ranges::count(table.parentFrame()->childFrames(), column, firstColumnOf) > 1;
    return isShared ? headingAbove(table) : column;
}

QString excerptAround(const QString &text, const QString &word)
{
    constexpr int Lead = 16;
    constexpr int Length = 120;
    const qsizetype found = text.indexOf(word, 0, Qt::CaseInsensitive);
    const qsizetype start = found > Lead ? text.lastIndexOf(' ', found - Lead) + 1 : 0;
    return (start > 0 ? QString("…") : QString()) + text.mid(start, Length).simplified();
}

// Nothing if a word is missing. The page's title may supply some of the words, but not all.
std::optional<qsizetype> scoreOfSection(const ManualSection &section, const QString &pageTitle,
                                        const QStringList &words)
{
    constexpr qsizetype HeadingWorth = 20;
    constexpr qsizetype MostThatCount = 8;
    constexpr qsizetype PhraseWorth = 1000;
    qsizetype score = words.size() > 1 && section.contains(words.join(' ')) ? PhraseWorth : 0;
    for (const QString &word : words) {
        const bool isInHeading = section.heading.contains(word, Qt::CaseInsensitive);
        const qsizetype uses = section.text.count(word, Qt::CaseInsensitive);
        if (!isInHeading && uses == 0 && !pageTitle.contains(word, Qt::CaseInsensitive))
            return {};
        score += (isInHeading ? HeadingWorth : 0) + std::min(uses, MostThatCount);
    }
    return score > 0 ? std::optional(score) : std::nullopt;
}

} // namespace

Result<Manual> Manual::ofThisProgram()
{
    const QDir program(QCoreApplication::applicationDirPath());
    for (const char *relative : {InstalledManualFolder, BuiltManualFolder}) {
        const QDir folder(QDir::cleanPath(program.filePath(relative)));
        if (folder.exists(FrontPage))
            return read(folder);
    }
    const QString expected = QDir::cleanPath(program.filePath(InstalledManualFolder));
    return Error{Tr::tr("The manual is not installed. It belongs in “%1”.")
                     .arg(QDir::toNativeSeparators(expected))};
}

Result<Manual> Manual::read(const QDir &folder)
{
    Manual manual;
    manual.m_folder = folder;
    for (const QString &path : manualPagesIn(folder)) {
        const auto document = readManualPage(folder, path);
        if (!document)
            return document.error();
        const QList<ManualSection> sections = sectionsOf(**document);
        const QString title = sections.isEmpty() ? path : sections.front().heading;
        manual.m_pages.insert(path, {path, title, sections});
    }
    const auto frontPage = readManualPage(folder, FrontPage);
    if (!frontPage)
        return frontPage.error();
    manual.listChapters(**frontPage);
    return manual;
}

void Manual::listChapters(const QTextDocument &frontPage)
{
    QStringList unlisted = m_pages.keys();
    unlisted.removeOne(FrontPage);
    const QTextTable *lastTable = nullptr;
    for (const TextRun &run : runsOf(frontPage)) {
        const auto *table = qobject_cast<const QTextTable *>(frontPage.frameAt(run.position));
        const QString page = placeOfLink(FrontPage, QUrl(run.format.anchorHref())).page;
        if (!table || !unlisted.removeOne(page))
            continue;
        if (table != lastTable)
            m_chapters.append({titleOfTable(*table), {}});
        m_chapters.back().pages.append(page);
        lastTable = table;
    }
    if (!unlisted.isEmpty())
        m_chapters.append({Tr::tr("More Pages"), unlisted});
}

Result<ManualPlace> Manual::follow(const QString &page, const QUrl &link) const
{
    const ManualPlace place = placeOfLink(page, link);
    if (place.page.startsWith("../"))
        return Error{Tr::tr("“%1” is not part of the manual.").arg(place.page)};
    const auto document = readManualPage(m_folder, place.page);
    if (!document)
        return document.error();
    if (!place.anchor.isEmpty()
        && std::ranges::count(sectionsOf(**document), place.anchor, &ManualSection::anchor) == 0)
        return Error{Tr::tr("“%1” has no heading “%2”.").arg(place.page, place.anchor)};
    return place;
}

QList<Manual::Hit> Manual::search(const QStringList &words) const
{
    std::multimap<qsizetype, Hit, std::greater<>> byScore;
    for (const Page &page : m_pages) {
        for (const ManualSection &section : page.sections) {
            const std::optional<qsizetype> score = scoreOfSection(section, page.title, words);
            if (!score)
                continue;
            const QString title =
                section.level == 1 ? section.heading : page.title + " ▸ " + section.heading;
            byScore.emplace(*score,
                            Hit{{page.path, section.anchor},
                                title,
                                excerptAround(section.text, section.termsToMark(words).front())});
        }
    }
    QList<Hit> hits;
    for (const auto &[score, hit] : byScore)
        hits.append(hit);
    return hits;
}

} // namespace octant
