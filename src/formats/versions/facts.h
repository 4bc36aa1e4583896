#pragma once

#include "document/sprite.h"

/// What a sprite holds, as text that is the same in every language and on every machine.
namespace octant {

struct SpriteFact
{
    QString key;          ///< as in an .octant manifest, with a dot before each inner key
    QString value;        ///< one line
    bool isUsual = false; ///< whether a new object has it too, so that it goes without saying
};

using SpriteFacts = QList<SpriteFact>;

/// All but its palette's colours, and its frames, layers, tags, slices and tilesets.
SpriteFacts factsOf(const Sprite &sprite);
/// All but its cels and its depth.
SpriteFacts factsOf(const Layer &layer);
/// All but its pixels.
SpriteFacts factsOf(const Cel &cel);
SpriteFacts factsOf(const Tag &tag);
SpriteFacts factsOf(const Slice &slice);
SpriteFacts factsOf(const Tileset &tileset);

/// Such as "4x3 at 1,2".
QString boxText(Rect box);
/// Their number and a digest.
QString bytesText(const QByteArray &bytes);
/// Their box and a digest, or "none". Bitmaps that are equal have the same text.
QString pixelsText(const Bitmap &pixels);
/// pixelsText() for each frame of \a layer.
QStringList celTexts(const Layer &layer);

/// Where two bitmaps differ. Fully transparent pixels are equal whatever their colour.
Region changedPixels(const Bitmap &before, const Bitmap &after);

/// In double quotes, with escapes for quotes, backslashes and whatever cannot be seen.
QString quotedText(const QString &text);

/// Adds #2, #3 and so on to labels that came before.
QStringList distinctLabels(QStringList labels);

/// The quoted names of tags, slices or tilesets, no two alike.
template<typename Item>
QStringList labelsOf(const QList<Item> &items)
{
    QStringList labels;
    for (const Item &item : items)
        labels.append(quotedText(item.name));
    return distinctLabels(labels);
}

/// The same for layers, each after its groups: "Body"/"Arm".
QStringList layerLabels(const Sprite &sprite);

} // namespace octant
