#include "document/spriteedits.h"

#include "document/compositor.h"
#include "document/limits.h"
#include "document/quantise.h"
#include "support/tr.h"

namespace octant::edits {
namespace {

void resize(State &state, QSize size, const std::function<Bitmap(const Bitmap &)> &transform)
{
    state.sprite.transformCels(transform);
    state.sprite.size = size;
    state.select({});
    state.anchor.reset();
}

} // namespace

Status setCanvas(State &state, Rect box)
{
    Status fits = limits::checkSize(box.width(), box.height());
    if (fits)
        resize(state, toQt(box).size(),
               [&](const Bitmap &pixels) { return pixels.translated(-box.topLeft()); });
    return fits;
}

Status trim(State &state)
{
    Rect used;
    for (int frame = 0; frame < state.sprite.frameCount(); ++frame)
        used = used.united(Bitmap(flatten(state.sprite, frame)).bounds());
    return used.isEmpty() ? Error{Tr::tr("The sprite is empty, so there is nothing to trim to.")}
                          : setCanvas(state, used);
}

Status scale(State &state, QSize size)
{
    const QSize before = state.sprite.size;
    const double growth = double(size.width()) * size.height() / before.width() / before.height();
    double bytes = 0;
    Sprite(state.sprite).transformCels([&](const Bitmap &pixels) {
        const Rect box = pixels.bounds().intersected(
            state.sprite.bounds().grown(std::max(before.width(), before.height())));
        bytes +=
            box.isEmpty()
                ? 0
                : 4 * growth
                      * double(std::min(box.width() * box.height(), pixels.storedRegion().area()));
        return pixels;
    });
    Status fits = firstFailure(
        {limits::checkSize(size.width(), size.height()), limits::checkDecodedBytes(qint64(bytes))});
    if (fits)
        resize(state, size, [&](const Bitmap &pixels) { return rescaled(pixels, before, size); });
    return fits;
}

void turnSprite(State &state, Turn turn)
{
    const Rect box = state.sprite.bounds();
    resize(state, toQt(turnedBox(box, turn)).size(),
           [&](const Bitmap &pixels) { return turned(pixels, box, turn); });
}

Status cutIntoFrames(State &state, QSize cell, int gap)
{
    Sprite &sprite = state.sprite;
    if (sprite.frameCount() > 1)
        return Error{Tr::tr("Only a sprite of one frame can be cut into frames.")};
    const int columns = (sprite.size.width() + gap) / (cell.width() + gap);
    const int rows = (sprite.size.height() + gap) / (cell.height() + gap);
    if (columns == 0 || rows == 0)
        return Error{Tr::tr("A frame of that size does not fit into the sprite.")};
    if (const Status fits = limits::checkFrames(qint64(columns) * rows); !fits)
        return fits;

    qsizetype frames = 1;
    for (Layer &layer : sprite.layers) {
        const Cel sheet = layer.cels.takeFirst();
        for (int index = 0; index < columns * rows; ++index) {
            const Point corner{index % columns * (cell.width() + gap),
                               index / columns * (cell.height() + gap)};
            layer.cels.append({Bitmap(sheet.pixels.toImage(boxOf(cell).translated(corner))),
                               sheet.opacity, sheet.zIndex});
            frames =
                layer.cels.back().pixels.isNull() ? frames : std::max(frames, layer.cels.size());
        }
    }
    for (Layer &layer : sprite.layers)
        layer.cels.resize(frames);
    sprite.durations.fill(sprite.durations.value(0), frames);
    resize(state, cell, std::identity());
    return Done{};
}

void replaceColour(State &state, QRgb from, QRgb to)
{
    state.sprite.transformCels([=](const Bitmap &pixels) {
        return recoloured(pixels, [=](QRgb pixel) { return pixel == from ? to : pixel; });
    });
}

Status mapToPalette(State &state)
{
    Palette colours = state.sprite.palette;
    colours.removeIf([](QRgb colour) { return qAlpha(colour) == 0; });
    if (colours.isEmpty())
        return Error{Tr::tr("The palette has no colours.")};
    NearestColour nearest(colours);
    state.sprite.transformCels([&](const Bitmap &pixels) {
        return recoloured(pixels, [&](QRgb pixel) {
            return withAlpha(colours[nearest.indexOf(pixel)], qAlpha(pixel));
        });
    });
    return Done{};
}

} // namespace octant::edits
