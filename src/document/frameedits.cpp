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

} // namespace

Status addFrame(State &state, NewFrame contents)
{
    Sprite &sprite = state.sprite;
    const int frame = state.frame++;
    for (Layer &layer : sprite.layers) {
        Cel cel = contents == NewFrame::Linked ? linkedTo(layer, frame)
                  : contents == NewFrame::Copy ? layer.cels[frame]
                                               : Cel();
        cel.link = contents == NewFrame::Linked ? cel.link : 0;
        layer.cels.insert(state.frame, cel);
    }
    sprite.durations.insert(state.frame, sprite.durations.at(frame));
    for (Tag &tag : sprite.tags) {
        tag.from += tag.from > frame ? 1 : 0;
        tag.to += tag.to >= frame ? 1 : 0;
    }
    return limits::checkFrames(sprite.frameCount());
}

Status deleteFrame(State &state)
{
    Sprite &sprite = state.sprite;
    if (sprite.frameCount() == 1)
        return Error{Tr::tr("A sprite needs at least one frame.")};
    for (Layer &layer : sprite.layers)
        layer.cels.remove(state.frame);
    sprite.durations.remove(state.frame);
    for (Tag &tag : sprite.tags) {
        tag.from -= tag.from > state.frame ? 1 : 0;
        tag.to -= tag.to >= state.frame ? 1 : 0;
    }
    sprite.tags.removeIf([](const Tag &tag) { return tag.to < tag.from; });
    state.frame = std::min(state.frame, sprite.frameCount() - 1);
    return Done{};
}

void moveFrame(State &state, int to)
{
    to = std::clamp(to, 0, state.sprite.frameCount() - 1);
    for (Layer &layer : state.sprite.layers)
        layer.cels.move(state.frame, to);
    state.sprite.durations.move(state.frame, to);
    state.frame = to;
}

Status linkCel(State &state)
{
    if (state.frame == 0)
        return Error{Tr::tr("The first frame has none before it to link to.")};
    Status editable = state.checkEditable();
    Layer &layer = state.sprite.layers[state.layer];
    layer.cels[state.frame] = linkedTo(layer, state.frame - 1);
    return editable;
}

void unlinkCel(State &state)
{
    state.sprite.layers[state.layer].cels[state.frame].link = 0;
}

} // namespace octant::edits
