#pragma once

#include "support/result.h"

#include <QStringList>

namespace octant {

/// What the placeholders of a template stand for. Whatever does not apply is empty.
struct NameParts
{
    QString file = {}; ///< gives {fullname}, {path}, {name}, {title} and {extension}
    QString layer = {};
    QString group = {};
    QString slice = {};
    QString innerTag = {}; ///< also {tag}
    QString outerTag = {};
    std::optional<int> frame = {};
    std::optional<int> tagFrame = {};
    std::optional<int> duration = {};
    std::optional<int> index = {}; ///< the place among all the frames of a sheet
};

/// Text with placeholders, such as "{title}-{tag}-{frame001}". The digits after "frame" or
/// "tagframe" give the first number and the least length.
class NameTemplate
{
public:
    explicit NameTemplate(QString text) : m_text(std::move(text)) {}

    /// Refuses a word in braces that is no placeholder, and lists those that are.
    Status check() const;

    /// Whether it has the placeholder \a word, with or without digits.
    bool has(const QString &word) const;

    /// The parts go in as they are, and are not searched for placeholders themselves.
    QString name(const NameParts &parts) const;

    /// As name(), but what comes from inside a sprite cannot leave the folder that the template
    /// names: slashes, and what some system forbids in a file's name, become underscores.
    QString path(const NameParts &parts) const;

private:
    QString m_text;
};

} // namespace octant
