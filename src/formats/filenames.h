#pragma once

#include "formats/pieces.h"

namespace octant {

/// A file's name, taken apart at the digits before its extension: "run/f", "07", ".png".
struct NumberedName
{
    QString stem;
    QString digits; ///< may be empty
    QString extension;

    static NumberedName of(const QString &path);

    /// The name that comes \a steps after this one. With no digits, the first is 1.
    QString after(int steps) const;
};

/// Names the files into which an export is split.
class FileNames
{
public:
    /// If \a path has placeholders it is the template, and {title} is that of the sprite's file.
    /// Else \a format is, if there is one, and {title} is that of \a path.
    explicit FileNames(const QString &path, const QString &format = {});

    bool isTemplate() const { return m_template.has_value(); }
    Status check() const;

    /// If the path has words in braces and none is a placeholder, says that they stay as they are.
    QStringList remarks() const;

    /// \a asked, and the splits that the placeholders imply.
    Split split(Split asked) const;

    /// Whether a placeholder asks for a file for each frame, whatever the format.
    bool namesFrames() const;

    /// Which of a piece's files is meant, and whether they need numbers to tell them apart.
    struct Place
    {
        int index = 0;
        bool pieceHasSeveral = false;
        bool exportHasSeveral = false;
    };

    /// What comes from inside the sprite cannot lead to another folder.
    QString path(NameParts parts, const Piece &piece, Place place) const;

private:
    QString plainPath(const NameParts &parts, const Piece &piece, Place place) const;

    QString m_path;
    QString m_folder; // what comes before the template, and is taken as it is
    std::optional<QString> m_template;
    bool m_isAboutOutput = false;
};

} // namespace octant
