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
    Status fits = limits::checkSize(size.width(), size.height());
    if (fits && (fits = limits::checkDecodedBytes(qint64(bytes))))
        resize(state, size, [&](const Bitmap &pixels) { return rescaled(pixels, before, size); });
    return fits;
}

void turnSprite(State &state, Turn turn)
{
    const Rect box = state.sprite.bounds();
    resize(state, toQt(turnedBox(box, turn)).size(),
           [&](const Bitmap &pixels) { return turned(pixels, box, turn); });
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
