#include "edits/modeedits.h"

#include "document/pixelops.h"
#include "document/quantise.h"
#include "document/shapelayer.h"

namespace octant::edits {

namespace {

bool isClear(QRgb colour)
{
    return qAlpha(colour) == 0;
}

// Holes need an entry of their own, or a file could not tell them from a colour.
void provideTransparentIndex(Sprite &sprite)
{
    const Palette usable = sprite.palette.mid(0, IndexCount);
    const auto clear = std::ranges::find_if(usable, isClear);
    sprite.transparentIndex.reset();
    if (clear != usable.end()) {
        sprite.transparentIndex = int(clear - usable.begin());
    } else if (usable.size() < IndexCount) {
        // At the end, because other programs may rely on the numbers of the user's entries.
        sprite.transparentIndex = int(usable.size());
        sprite.palette.append(0);
    }
}

} // namespace

void changeAllValues(State &state, const BitmapChange &change, ProgressShare progress)
{
    Sprite &sprite = state.sprite;
    state.floating.reset();

    sprite.changeContents(
        [&](Content content, ProgressShare share) {
            if (content.reference) {
                QImage &image = content.reference->image;
                image = change(Bitmap(image), share).toImage(boxOf(image.size()));
                content.pixels = content.reference->rendered();
            } else if (!content.tilemap) {
                content.pixels = change(content.pixels, share);
            }
            if (content.shapes)
                recolourShapes(*content.shapes,
                               [&](const Bitmap &sample) { return change(sample, {}); });
            return content;
        },
        progress);

    for (Tileset &tileset : sprite.tilesets) {
        for (Tile &tile : tileset.tiles)
            tile.pixels = change(tile.pixels, {});
    }
    for (Layer &layer : sprite.layers) {
        for (const int frame : layer.cels.distinct()) {
            Content content = layer.cels.content(frame);
            if (!content.tilemap)
                continue;
            content.pixels = content.tilemap->rendered(sprite.tilesets.at(layer.tileset));
            layer.cels.setContent(frame, content);
        }
    }
}

Status setColourMode(State &state, const ModeChoice &choice, ProgressShare progress)
{
    Sprite &sprite = state.sprite;
    if (choice.mode == sprite.mode)
        return Done{};

    const PixelColours colourOf(sprite);
    if (choice.mode == ColourMode::Indexed && choice.makesPalette) {
        const Palette colours = paletteOf(sprite, IndexCount - 1);
        // An empty sprite has no colours to go by.
        if (!colours.isEmpty()) {
            sprite.palette = {0};
            for (const int entry : sortedEntries(colours, PaletteOrder::ByHue))
                sprite.palette.append(colours[entry]);
            sprite.paletteNames.clear();
        }
    }
    sprite.mode = choice.mode;
    sprite.transparentIndex.reset();
    if (choice.mode == ColourMode::Indexed) {
        if (std::ranges::all_of(sprite.palette, isClear))
            return Error{Tr::tr("The palette has no colours.")};
        provideTransparentIndex(sprite);
    }

    const Sprite target = sprite;
    changeAllValues(
        state,
        [&](const Bitmap &values, ProgressShare share) {
            if (choice.mode == ColourMode::Indexed)
                return dithered(values, target, choice.dithering, share, choice.patternSide);
            const auto converted = [&](QRgb value) {
                return choice.mode == ColourMode::Grey ? greyOf(colourOf(value)) : colourOf(value);
            };
            return recoloured(values, converted, share);
        },
        progress);
    if (progress.isCancelled())
        return cancelled();
    return Done{};
}

Sprite newSprite(QSize size, QRgb background, ColourMode mode)
{
    Sprite sprite = Sprite::blank(size);
    sprite.mode = mode;
    if (mode == ColourMode::Grey)
        sprite.palette = greyPalette();
    if (mode == ColourMode::Indexed) {
        sprite.palette.prepend(0);
        sprite.transparentIndex = 0;
        if (qAlpha(background) != 0 && !sprite.palette.contains(background))
            sprite.palette.append(background);
    }
    sprite.setPixels(0, 0, Sprite::blank(size, PixelValues(sprite)(background)).pixels(0, 0));
    return sprite;
}

} // namespace octant::edits
