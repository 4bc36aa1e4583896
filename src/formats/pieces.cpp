#include "formats/pieces.h"

#include "support/tr.h"

namespace octant {
namespace {

bool showsPixels(const Sprite &sprite, int layer)
{
    const Layer &candidate = sprite.layers[layer];
    return !candidate.isGroup() && candidate.kind != LayerKind::Reference && sprite.isShown(layer);
}

QList<Piece> splitByLayer(const Piece &whole)
{
    const Sprite &sprite = whole.sprite;
    QList<Piece> pieces;
    for (int index = 0; index < sprite.layerCount(); ++index) {
        if (!showsPixels(sprite, index))
            continue;
        Piece piece = whole;
        for (int other = 0; other < sprite.layerCount(); ++other) {
            if (!sprite.layers[other].isGroup())
                piece.sprite.layers[other].visible = other == index;
        }
        piece.parts.layer = sprite.layers[index].name;
        if (const int group = sprite.parentOf(index); group >= 0)
            piece.parts.group = sprite.layers[group].name;
        pieces.append(piece);
    }
    return pieces;
}

QList<Piece> splitByTag(const Piece &whole)
{
    if (whole.sprite.tags.isEmpty())
        return {whole};
    QList<Piece> pieces;
    for (const Tag &tag : whole.sprite.tags) {
        Piece piece = whole;
        piece.tag = tag;
        piece.frames = {std::max(tag.from, whole.frames.first),
                        std::min(tag.to, whole.frames.last)};
        if (piece.frames.count() > 0)
            pieces.append(piece);
    }
    return pieces;
}

QList<Piece> splitBySlice(const Piece &whole)
{
    if (whole.sprite.slices.isEmpty())
        return {whole};
    QList<Piece> pieces;
    for (const Slice &slice : whole.sprite.slices) {
        pieces.append(whole);
        pieces.back().slice = slice;
        pieces.back().parts.slice = slice.name;
    }
    return pieces;
}

// A sprite with a frame for each tile, the empty one first.
Sprite tilesAsFrames(const Sprite &sprite, const Tileset &tileset)
{
    Sprite tiles = Sprite::blank(tileset.tileSize);
    tiles.mode = sprite.mode;
    tiles.palette = sprite.palette;
    tiles.transparentIndex = sprite.transparentIndex;
    tiles.durations = QList<int>(tileset.tiles.size(), Sprite::DefaultDuration);
    tiles.layers.front().cels = {};
    for (const Tile &tile : tileset.tiles)
        tiles.layers.front().cels.append({{tile.pixels}});
    return tiles;
}

QList<Piece> splitIntoTiles(const Piece &whole)
{
    QList<Piece> pieces;
    QList<int> taken;
    for (int index = 0; index < whole.sprite.layerCount(); ++index) {
        const Layer &layer = whole.sprite.layers[index];
        if (layer.kind != LayerKind::Tilemap || !whole.sprite.isShown(index)
            || taken.contains(layer.tileset))
            continue;
        taken.append(layer.tileset);
        const Sprite tiles = tilesAsFrames(whole.sprite, whole.sprite.tilesets[layer.tileset]);
        pieces.append({tiles, tiles.allFrames(), {.file = whole.parts.file, .layer = layer.name}});
    }
    return pieces;
}

QList<Piece> splitEach(const QList<Piece> &pieces, QList<Piece> (*split)(const Piece &))
{
    QList<Piece> smaller;
    for (const Piece &piece : pieces)
        smaller += split(piece);
    return smaller;
}

const Tag *longestTagAt(const Sprite &sprite, int frame)
{
    const Tag *longest = nullptr;
    for (const Tag &tag : sprite.tags) {
        if (FrameRange{tag.from, tag.to}.contains(frame)
            && (!longest || tag.to - tag.from > longest->to - longest->from))
            longest = &tag;
    }
    return longest;
}

} // namespace

Rect Piece::boxAt(int frame) const
{
    return slice ? slice->boundsAt(frame) : sprite.bounds();
}

NameParts Piece::partsAt(int frame) const
{
    NameParts named = parts;
    named.frame = frame - frames.first;
    named.tagFrame = named.frame;
    named.duration = sprite.durations[frame];
    if (const int shortest = sprite.tagAt(frame); tag || shortest >= 0) {
        const Tag &inner = tag ? *tag : sprite.tags[shortest];
        named.innerTag = inner.name;
        named.tagFrame = frame - inner.from;
    }
    if (const Tag *outer = longestTagAt(sprite, frame))
        named.outerTag = outer->name;
    return named;
}

Result<QList<Piece>> piecesOf(const Sprite &sprite, FrameRange frames, Split split,
                              const QString &file)
{
    QList<Piece> pieces{{sprite, frames, {.file = file}}};
    if (split.tiles) {
        pieces = splitEach(pieces, splitIntoTiles);
        if (pieces.isEmpty())
            return Error{Tr::tr("No tilemap layer is visible, so there are no tiles to export.")};
        return pieces;
    }
    if (split.layers)
        pieces = splitEach(pieces, splitByLayer);
    if (pieces.isEmpty())
        return Error{Tr::tr("No layer is visible, so there is none to export by itself.")};
    if (split.tags)
        pieces = splitEach(pieces, splitByTag);
    if (pieces.isEmpty())
        return Error{Tr::tr("No tag has any of the chosen frames.")};
    return split.slices ? splitEach(pieces, splitBySlice) : pieces;
}

} // namespace octant
