#include "formats/sheet/sheetanimations.h"

#include "formats/sheet/sheetnames.h"
#include "support/tr.h"

namespace octant {

void addAnimations(SpriteSheet &sheet, const Piece &piece, const QList<int> &starts,
                   bool hasSeveralSprites)
{
    const auto add = [&](Tag tag, bool isTag) {
        NameParts parts = piece.parts;
        parts.innerTag = parts.outerTag = tag.name;
        const QString &chosen = sheet.options.tagNames;
        tag.name = (chosen.isEmpty() || !isTag ? usualTagNames(parts, hasSeveralSprites)
                                               : NameTemplate(chosen))
                       .name(parts);
        tag.from = starts[std::max(tag.from, piece.frames.first) - piece.frames.first];
        tag.to = starts[std::min(tag.to, piece.frames.last) - piece.frames.first + 1] - 1;
        if (tag.from <= tag.to)
            sheet.animations.append({tag, isTag, int(sheet.sprites.size()) - 1});
        else if (isTag && !sheet.options.asAseprite)
            sheet.losses
                << Tr::tr("The tag “%1” has only empty frames, and is left out.").arg(tag.name);
    };
    QList<Tag> tags = piece.tag ? QList{*piece.tag} : piece.sprite.tags;
    if (!piece.tag)
        tags.removeIf([&](const Tag &tag) {
            return !piece.frames.contains(tag.from) || !piece.frames.contains(tag.to);
        });
    for (const Tag &tag : std::as_const(tags))
        add(tag, true);
    if (tags.isEmpty())
        add({.name = {}, .from = piece.frames.first, .to = piece.frames.last}, false);
}

} // namespace octant
