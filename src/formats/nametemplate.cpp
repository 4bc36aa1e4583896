#include "formats/nametemplate.h"

#include "support/tr.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace octant {
namespace {

enum class NameUse { Label, Path };

// Captures the word and its digits.
const QRegularExpression &placeholderPattern()
{
    static const QRegularExpression pattern(R"(\{([a-zA-Z]+)(\d{0,9})\})");
    return pattern;
}

// One step of a path on any system: never several, and never a step up.
QString asOneStep(QString name)
{
    static const QRegularExpression forbidden(R"([/\\:*?"<>|\x00-\x1f])");
    name.replace(forbidden, "_");
    return name.count('.') == name.size() ? name.fill('_') : name;
}

std::optional<QString> valueOf(const QRegularExpressionMatch &placeholder, const NameParts &parts,
                               NameUse use)
{
    const QString word = placeholder.captured(1);
    const QString digits = placeholder.captured(2);
    const auto counted = [&](std::optional<int> number) {
        return number ? QString::number(*number + digits.toInt()).rightJustified(digits.size(), '0')
                      : QString();
    };
    if (word == u"frame")
        return counted(parts.frame);
    if (word == u"tagframe")
        return counted(parts.tagFrame);
    if (word == u"index")
        return counted(parts.index);
    if (!digits.isEmpty())
        return {};
    if (word == u"duration")
        return counted(parts.duration);

    const auto fromSprite = [use](const QString &name) {
        return use == NameUse::Path ? asOneStep(name) : name;
    };
    if (word == u"layer")
        return fromSprite(parts.layer);
    if (word == u"group")
        return fromSprite(parts.group);
    if (word == u"slice")
        return fromSprite(parts.slice);
    if (word == u"tag" || word == u"innertag")
        return fromSprite(parts.innerTag);
    if (word == u"outertag")
        return fromSprite(parts.outerTag);

    const QFileInfo file(parts.file);
    if (word == u"fullname")
        return parts.file;
    if (word == u"path")
        return file.path();
    if (word == u"name")
        return file.fileName();
    if (word == u"title")
        return file.completeBaseName();
    if (word == u"extension")
        return file.suffix();
    return {};
}

QString filledIn(const QString &text, const NameParts &parts, NameUse use)
{
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &placeholder : placeholderPattern().globalMatch(text)) {
        result += text.sliced(done, placeholder.capturedStart() - done);
        result += valueOf(placeholder, parts, use).value_or(placeholder.captured());
        done = placeholder.capturedEnd();
    }
    return result + text.sliced(done);
}

// The steps up, and a start at the root.
qsizetype stepsThatLeadElsewhere(const QString &path)
{
    const QStringList steps = path.split('/');
    return steps.count("..") + (steps.front().isEmpty() ? 1 : 0);
}

} // namespace

Status NameTemplate::check() const
{
    for (const QRegularExpressionMatch &placeholder : placeholderPattern().globalMatch(m_text)) {
        if (!valueOf(placeholder, {}, NameUse::Label))
            return Error{
                Tr::tr("%1 is not a placeholder. These are: %2")
                    .arg(
                        placeholder.captured(),
                        "{fullname} {path} {name} {title} {extension} {layer} {group} {slice} {tag} {innertag} {outertag} {duration} {frame} {tagframe} {index}")};
    }
    return Done{};
}

bool NameTemplate::has(const QString &word) const
{
    for (const QRegularExpressionMatch &placeholder : placeholderPattern().globalMatch(m_text)) {
        if (placeholder.captured(1) == word)
            return true;
    }
    return false;
}

QString NameTemplate::name(const NameParts &parts) const
{
    return filledIn(m_text, parts, NameUse::Label);
}

QString NameTemplate::path(const NameParts &parts) const
{
    // An empty name could lead away too, as in "{tag}/a.png" or ".{tag}./a.png".
    NameParts named = parts;
    for (QString *name :
         {&named.layer, &named.group, &named.slice, &named.innerTag, &named.outerTag}) {
        if (name->isEmpty())
            *name = "_";
    }
    const QString plain = filledIn(m_text, parts, NameUse::Path);
    const QString safe = filledIn(m_text, named, NameUse::Path);
    return stepsThatLeadElsewhere(plain) == stepsThatLeadElsewhere(safe) ? plain : safe;
}

} // namespace octant
