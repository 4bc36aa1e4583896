#include "formats/sheet/sheetnames.h"

#include <QFileInfo>

namespace octant {

NameTemplate usualFrameNames(const Piece &piece, bool hasSeveralFrames)
{
    QString text = "{title}";
    if (!piece.parts.layer.isEmpty())
        text += " ({layer})";
    if (piece.slice)
        text += " [{slice}]";
    if (piece.tag)
        text += " #{tag}";
    if (hasSeveralFrames)
        text += " {frame}";
    if (!QFileInfo(piece.parts.file).suffix().isEmpty())
        text += ".{extension}";
    return NameTemplate(text);
}

NameTemplate usualTagNames(const NameParts &parts, bool hasSeveralSprites)
{
    QStringList words;
    if (hasSeveralSprites)
        words << "{title}";
    if (!parts.layer.isEmpty())
        words << "{layer}";
    if (!parts.slice.isEmpty())
        words << "{slice}";
    if (!parts.innerTag.isEmpty())
        words << "{tag}";
    return NameTemplate(words.join('-'));
}

} // namespace octant
