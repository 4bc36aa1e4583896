#include "ui/manual/manualpage.h"

#include "support/tr.h"

#include <QImageReader>
#include <QRegularExpression>
#include <QTextCursor>

namespace octant {
namespace {

QString anchorOfHeading(const QString &heading)
{
    static const QRegularExpression punctuation(R"([^\p{L}\p{M}\p{Nd}_ -])");
    return heading.trimmed().toLower().remove(punctuation).replace(' ', '-');
}

Error unreadableInManual(const QString &path, const QString &cause)
{
    return {Tr::tr("“%1” of the manual cannot be read: %2").arg(path, cause)};
}

} // namespace

bool ManualSection::contains(const QString &phrase) const
{
    return heading.contains(phrase, Qt::CaseInsensitive)
           || text.contains(phrase, Qt::CaseInsensitive);
}

QStringList ManualSection::termsToMark(const QStringList &words) const
{
    if (const QString phrase = words.join(' '); !phrase.isEmpty() && contains(phrase))
        return {phrase};
    static const QRegularExpression common("^([a-z]{1,2}|the|and)$",
                                           QRegularExpression::CaseInsensitiveOption);
    QStringList telling = words;
    telling.removeIf([](const QString &word) { return word.contains(common); });
    return telling.isEmpty() ? words : telling;
}

Result<std::unique_ptr<QTextDocument>> readManualPage(const QDir &folder, const QString &page)
{
    QFile file(folder.filePath(page));
    if (!file.open(QIODevice::ReadOnly))
        return unreadableInManual(page, file.errorString());

    auto document = std::make_unique<QTextDocument>();
    document->setUndoRedoEnabled(false);
    if (page.endsWith(".md"))
        document->setMarkdown(QString::fromUtf8(file.readAll()));
    else if (!QImageReader::imageFormat(file.fileName()).isEmpty())
        QTextCursor(document.get()).insertImage(QFileInfo(page).fileName());
    else
        document->setPlainText(QString::fromUtf8(file.readAll()));
    return document;
}

ManualPlace placeOfLink(const QString &page, const QUrl &link)
{
    const QString path = link.path();
    return {path.isEmpty() ? page : QDir::cleanPath(QFileInfo(page).path() + '/' + path),
            link.fragment(QUrl::FullyDecoded)};
}

Result<QImage> readManualPicture(const QDir &folder, const QString &page, const QString &name)
{
    const QString path = placeOfLink(page, QUrl(name)).page;
    QImageReader reader(folder.filePath(path));
    const QImage picture = reader.read();
    if (picture.isNull())
        return unreadableInManual(path, reader.errorString());
    return picture;
}

QList<ManualSection> sectionsOf(const QTextDocument &document)
{
    QList<ManualSection> sections;
    QHash<QString, int> uses;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QString text = block.text().remove(QChar::ObjectReplacementCharacter);
        if (const int level = block.blockFormat().headingLevel(); level > 0) {
            QString anchor = anchorOfHeading(text);
            if (const int earlier = uses[anchor]++; earlier > 0)
                anchor += '-' + QString::number(earlier);
            sections.append({text, anchor, level, block.position()});
        } else if (!sections.isEmpty() && !text.isEmpty()) {
            sections.back().text += text + '\n';
        }
    }
    return sections;
}

QTextCursor TextRun::selectedIn(QTextDocument &document) const
{
    QTextCursor cursor(&document);
    cursor.setPosition(position);
    cursor.setPosition(position + length, QTextCursor::KeepAnchor);
    return cursor;
}

QList<TextRun> runsOf(const QTextDocument &document)
{
    QList<TextRun> runs;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QTextFragment fragment = part.fragment();
            runs.append({fragment.position(), fragment.length(), fragment.charFormat()});
        }
    }
    return runs;
}

} // namespace octant
