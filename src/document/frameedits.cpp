#include "document/frameedits.h"

#include "document/limits.h"
#include "support/tr.h"

namespace octant::edits {
namespace {

Cel linkedTo(Layer &layer, int frame)
{
    if (layer.cels[frame].link == 0 && !layer.isGroup)
        layer.cels[frame].link = layer.freeLink();
    return layer.cels[frame];
}

int possibleShift(const State &state, int by)
{
    const FrameRange range = state.frames();
    return std::clamp(by, -range.first, state.sprite.frameCount() - 1 - range.last);
}

// Calls \a permute with the beginning of each list that has an entry for every frame.
template<typename Permute>
void rearrange(Sprite &sprite, const Permute &permute)
{
    for (Layer &layer : sprite.layers)
        permute(layer.cels.begin());
    permute(sprite.durations.begin());
}

} // namespace

Status addFrames(State &state, NewFrame contents)
{
    Sprite &sprite = state.sprite;
    const FrameRange range = state.frames();
    if (const Status allowed = limits::checkFrames(sprite.frameCount() + range.count()); !allowed)
        return allowed;

    for (int frame = range.first; frame <= range.last; ++frame) {
        for (Layer &layer : sprite.layers) {
            Cel cel = contents == NewFrame::Linked ? linkedTo(layer, frame)
                      : contents == NewFrame::Copy ? layer.cels[frame]
                                                   : Cel();
            cel.link = contents == NewFrame::Linked ? cel.link : 0;
            layer.cels.insert(frame + range.count(), cel);
        }
        sprite.durations.insert(frame + range.count(), sprite.durations.at(frame));
    }
    for (Tag &tag : sprite.tags) {
        tag.from += tag.from > range.last ? range.count() : 0;
        tag.to += tag.to >= range.last ? range.count() : 0;
    }
    state.frame += range.count();
    return Done{};
}

Status deleteFrames(State &state)
{
    Sprite &sprite = state.sprite;
    const FrameRange range = state.frames();
    if (range.count() == sprite.frameCount())
        return Error{Tr::tr("A sprite needs at least one frame.")};
    for (Layer &layer : sprite.layers)
        layer.cels.remove(range.first, range.count());
    sprite.durations.remove(range.first, range.count());

    const auto goneBefore = [&](int frame) {
        return std::clamp(frame - range.first, 0, range.count());
    };
    for (Tag &tag : sprite.tags) {
        tag.from -= goneBefore(tag.from);
        tag.to -= goneBefore(tag.to + 1);
    }
    sprite.tags.removeIf([](const Tag &tag) { return tag.to < tag.from; });
    state.frame = std::min(range.first, sprite.frameCount() - 1);
    state.reach = 0;
    return Done{};
}

void moveFrames(State &state, int by)
{
    const FrameRange range = state.frames();
    by = possibleShift(state, by);
    rearrange(state.sprite, [&](auto frames) {
        const auto past = frames + range.last + 1;
        if (by < 0)
            std::rotate(frames + range.first + by, frames + range.first, past);
        else
            std::rotate(frames + range.first, past, past + by);
    });
    state.frame += by;
}

void reverseFrames(State &state)
{
    const FrameRange range = state.frames();
    rearrange(state.sprite,
              [&](auto frames) { std::reverse(frames + range.first, frames + range.last + 1); });
}

void setDuration(State &state, int milliseconds)
{
    const FrameRange range = state.frames();
    std::fill_n(state.sprite.durations.begin() + range.first, range.count(), milliseconds);
}

Status linkCels(State &state)
{
    FrameRange range = state.frames();
    if (range.last == 0)
        return Error{Tr::tr("The first frame has none before it to link to.")};
    if (const Status editable = state.checkEditable(); !editable)
        return editable;
    range.first = std::min(range.first, range.last - 1);
    Layer &layer = state.sprite.layers[state.layer];
    const Cel shared = linkedTo(layer, range.first);
    std::fill_n(layer.cels.begin() + range.first, range.count(), shared);
    return Done{};
}

void unlinkCels(State &state)
{
    const FrameRange range = state.frames();
    for (int frame = range.first; frame <= range.last; ++frame)
        state.sprite.layers[state.layer].cels[frame].link = 0;
}

Status moveCels(State &state, int layer, int by, Original original)
{
    const FrameRange range = state.frames();
    by = possibleShift(state, by);
    if (layer == state.layer && by == 0)
        return Done{};

    QList<Cel> cels = state.currentLayer().cels.sliced(range.first, range.count());
    if (original == Original::Removed) {
        if (const Status editable = state.checkEditable(); !editable)
            return editable;
        std::fill_n(state.sprite.layers[state.layer].cels.begin() + range.first, range.count(),
                    Cel());
    }
    if (layer != state.layer || original == Original::Kept) {
        for (Cel &cel : cels)
            cel.link = 0;
    }
    state.layer = layer;
    state.frame += by;
    std::ranges::copy(cels, state.sprite.layers[layer].cels.begin() + range.first + by);
    return state.checkEditable();
}

} // namespace octant::edits
