#include "formats/filenames.h"
#include "support/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace octant {
namespace {

bool hasAnyPlaceholder(const QString &text)
{
    static const QRegularExpression braces(R"(\{[^{}]+\})");
    for (const QRegularExpressionMatch &match : braces.globalMatch(text)) {
        if (NameTemplate(match.captured()).name({}) != match.captured())
            return true;
    }
    return false;
}

// The longest beginning of \a path that is a folder already. Braces in that are no placeholders.
QString existingFolderOf(const QString &path)
{
    const QString slashed = QDir::fromNativeSeparators(path);
    qsizetype length = 0;
    for (qsizetype slash = slashed.indexOf('/');
         slash >= 0 && QFileInfo(path.left(slash + 1)).isDir();
         slash = slashed.indexOf('/', slash + 1))
        length = slash + 1;
    return path.left(length);
}

} // namespace

NumberedName NumberedName::of(const QString &path)
{
    constexpr int MostDigits = 18;
    const QString suffix = QFileInfo(path).suffix();
    const qsizetype end = suffix.isEmpty() ? path.size() : path.size() - suffix.size() - 1;
    qsizetype start = end;
    while (start > 0 && end - start < MostDigits && path[start - 1] >= '0'
           && path[start - 1] <= '9')
        --start;
    return {path.left(start), path.mid(start, end - start), path.mid(end)};
}

QString NumberedName::after(int steps) const
{
    const qint64 first = digits.isEmpty() ? 1 : digits.toLongLong();
    return stem + QString::number(first + steps).rightJustified(digits.size(), '0') + extension;
}

FileNames::FileNames(const QString &path, const QString &format) : m_path(path)
{
    const QString folder = existingFolderOf(path);
    if (hasAnyPlaceholder(path.mid(folder.size()))) {
        m_folder = folder;
        m_template = path.mid(folder.size());
    } else if (!format.isEmpty()) {
        m_folder = existingFolderOf(format);
        m_template = format.mid(m_folder.size());
        m_isAboutOutput = true;
    }
}

Status FileNames::check() const
{
    return NameTemplate(m_template.value_or("")).check();
}

QStringList FileNames::remarks() const
{
    const Status known = NameTemplate(m_path.mid(existingFolderOf(m_path).size())).check();
    if (known)
        return {};
    return {Tr::tr("“%1” keeps its braces. %2").arg(m_path, known.error().message)};
}

Split FileNames::split(Split asked) const
{
    const NameTemplate names(m_template.value_or(""));
    asked.layers = asked.layers || names.has("layer") || names.has("group");
    asked.tags = asked.tags || names.has("tag");
    asked.slices = asked.slices || names.has("slice");
    return asked;
}

bool FileNames::namesFrames() const
{
    const NameTemplate names(m_template.value_or(""));
    return names.has("frame") || names.has("tagframe") || names.has("index");
}

QString FileNames::path(NameParts parts, const Piece &piece, Place place) const
{
    if (!m_template)
        return plainPath(parts, piece, place);
    if (m_isAboutOutput)
        parts.file = m_path;
    if (namesFrames() || !place.pieceHasSeveral)
        return m_folder + NameTemplate(*m_template).path(parts);

    // Only digits of the template itself count: those of "Layer 1" are part of its name.
    if (m_template->endsWith("{name}") || m_template->endsWith("{fullname}")) {
        const QString whole = NameTemplate(*m_template).path(parts);
        return m_folder + NumberedName::of(whole).after(place.index);
    }
    return m_folder + NameTemplate(NumberedName::of(*m_template).after(place.index)).path(parts);
}

// "walk.png" becomes "walk (arm) #run 0.png", or with no split "walk1.png".
QString FileNames::plainPath(const NameParts &parts, const Piece &piece, Place place) const
{
    QString middle;
    if (!piece.parts.layer.isEmpty())
        middle += " ({layer})";
    if (piece.slice)
        middle += " [{slice}]";
    if (piece.tag)
        middle += " #{tag}";

    NumberedName name = NumberedName::of(m_path);
    if (middle.isEmpty())
        return place.pieceHasSeveral ? name.after(place.index) : m_path;
    middle = NameTemplate(middle).path(parts);
    if (!place.exportHasSeveral)
        return name.stem + name.digits + middle + name.extension;
    name.stem += middle + ' ';
    if (name.digits.isEmpty())
        name.digits = "0";
    return name.after(place.index);
}

} // namespace octant
