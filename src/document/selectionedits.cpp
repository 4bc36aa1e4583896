#include "document/selectionedits.h"

#include "support/tr.h"

namespace octant::edits {
namespace {

// As far from the origin as the formats can place a cel.
constexpr Rect Reach = Rect{0, 0, 0, 0}.grown(32'000);

Floating lifted(const State &state, Original original)
{
    const bool continues = state.floating && state.floating->result.isCopyOf(state.pixels());
    Floating floating = continues
                            ? *state.floating
                            : Floating{state.pixels(), cutOut(state.pixels(), state.selection), {}};
    if (original == Original::Kept)
        floating.beneath = state.pixels();
    else if (!continues)
        floating.beneath.fill(state.selection.intersected(state.pixels().storedRegion()), 0);
    return floating;
}

void putDown(State &state, Floating floating, const Region &selection)
{
    floating.result = blended(floating.beneath, floating.pixels);
    state.setPixels(floating.result);
    state.selection = selection;
    state.floating = floating;
}

// Toward zero, so that a turn and its opposite bring a box back.
Point recentring(Rect box, Turn turn)
{
    const Rect after = turnedBox(box, turn);
    return {int(box.width() - after.width()) / 2, int(box.height() - after.height()) / 2};
}

} // namespace

Status movePixels(State &state, Point by, Original original)
{
    if (const Status editable = state.checkEditable(); !editable)
        return editable;
    const Rect moved =
        (state.selection.isEmpty() ? state.pixels().bounds() : state.selection.bounds())
            .translated(by);
    if (!moved.isEmpty() && moved.intersected(Reach) != moved)
        return Error{Tr::tr("That is too far from the canvas.")};

    if (state.selection.isEmpty()) {
        state.setPixels(state.pixels().translated(by));
    } else {
        Floating floating = lifted(state, original);
        floating.pixels = floating.pixels.translated(by);
        putDown(state, floating, state.selection.translated(by));
    }
    return Done{};
}

Status turnPixels(State &state, Turn turn)
{
    if (const Status editable = state.checkEditable(); !editable)
        return editable;
    const Rect box = state.selection.isEmpty() ? state.sprite.bounds() : state.selection.bounds();
    const Point shift = recentring(box, turn);
    if (state.selection.isEmpty()) {
        state.setPixels(turned(state.pixels(), box, turn).translated(shift));
    } else {
        Floating floating = lifted(state, Original::Removed);
        floating.pixels = turned(floating.pixels, box, turn).translated(shift);
        putDown(state, floating, turned(state.selection, turn).translated(shift));
    }
    return Done{};
}

Status clearPixels(State &state)
{
    if (const Status editable = state.checkEditable(); !editable)
        return editable;
    state.setPixels(state.selection.isEmpty() ? Bitmap()
                                              : lifted(state, Original::Removed).beneath);
    state.select({});
    return Done{};
}

Status paste(State &state, const QImage &image, Point position)
{
    if (const Status editable = state.checkEditable(); !editable)
        return editable;
    putDown(state, {state.pixels(), Bitmap(image, position), {}},
            Region(boxOf(image.size()).translated(position)));
    return Done{};
}

QImage copyPixels(const State &state)
{
    if (state.selection.isEmpty())
        return state.pixels().toImage(state.sprite.bounds());
    return lifted(state, Original::Kept).pixels.toImage(state.selection.bounds());
}

} // namespace octant::edits
