#include "document/layeredits.h"

#include "document/limits.h"
#include "document/pixelops.h"
#include "support/tr.h"

#include <QMap>

namespace octant::edits {
namespace {

Layer emptyLayer(const Sprite &sprite, const QString &pattern, int depth)
{
    Layer layer;
    for (int number = 1;
         layer.name.isEmpty() || std::ranges::count(sprite.layers, layer.name, &Layer::name) > 0;
         ++number)
        layer.name = pattern.arg(number);
    layer.depth = depth;
    layer.cels.resize(sprite.frameCount());
    return layer;
}

Status checkLayerLimits(const Sprite &sprite)
{
    return limits::checkLayers(sprite.layerCount(),
                               std::ranges::max(sprite.layers, {}, &Layer::depth).depth);
}

QList<Layer> takeCurrent(State &state)
{
    QList<Layer> taken =
        state.sprite.layers.mid(state.layer, state.sprite.endOf(state.layer) - state.layer);
    state.sprite.layers.remove(state.layer, taken.size());
    return taken;
}

Status insertLayers(State &state, int index, QList<Layer> layers, int deeper = 0)
{
    for (Layer &layer : layers)
        layer.depth += deeper;
    state.sprite.layers =
        state.sprite.layers.first(index) + layers + state.sprite.layers.mid(index);
    state.layer = index;
    return checkLayerLimits(state.sprite);
}

// The layer just below, in the same group, or -1.
int siblingBelow(const Sprite &sprite, int layer)
{
    int below = layer - 1;
    while (below >= 0 && sprite.layers[below].depth > sprite.layers[layer].depth)
        --below;
    return below == sprite.parentOf(layer) ? -1 : below;
}

bool isOpenGroup(const Layer &layer)
{
    return layer.isGroup && !layer.collapsed;
}

} // namespace

Status addLayer(State &state)
{
    const int depth = state.currentLayer().depth + (isOpenGroup(state.currentLayer()) ? 1 : 0);
    return insertLayers(state, state.sprite.endOf(state.layer),
                        {emptyLayer(state.sprite, Tr::tr("Layer %1"), depth)});
}

Status groupLayer(State &state)
{
    Layer group = emptyLayer(state.sprite, Tr::tr("Group %1"), state.currentLayer().depth);
    group.isGroup = true;
    const QList<Layer> held = takeCurrent(state);
    state.sprite.layers.insert(state.layer, group);
    return insertLayers(state, state.layer + 1, held, 1);
}

Status duplicateLayer(State &state)
{
    const int end = state.sprite.endOf(state.layer);
    QList<Layer> copies = state.sprite.layers.mid(state.layer, end - state.layer);
    copies.front().name = Tr::tr("%1 copy").arg(copies.front().name);
    return insertLayers(state, end, copies);
}

Status deleteLayer(State &state)
{
    takeCurrent(state);
    if (std::ranges::all_of(state.sprite.layers, &Layer::isGroup))
        return Error{Tr::tr("A sprite needs at least one layer.")};
    state.layer = std::max(state.layer - 1, 0);
    return Done{};
}

Status raiseLayer(State &state)
{
    const int depth = state.currentLayer().depth;
    const QList<Layer> moving = takeCurrent(state);
    const int next = state.layer;
    if (next == state.sprite.layerCount() || state.sprite.layers[next].depth < depth)
        return insertLayers(state, next, moving, depth > 0 ? -1 : 0);
    if (isOpenGroup(state.sprite.layers[next]))
        return insertLayers(state, next + 1, moving, 1);
    return insertLayers(state, state.sprite.endOf(next), moving);
}

Status lowerLayer(State &state)
{
    const int below = siblingBelow(state.sprite, state.layer);
    const int parent = state.sprite.parentOf(state.layer);
    const QList<Layer> moving = takeCurrent(state);
    if (below < 0)
        return parent < 0 ? insertLayers(state, 0, moving)
                          : insertLayers(state, parent, moving, -1);
    if (isOpenGroup(state.sprite.layers[below]))
        return insertLayers(state, state.layer, moving, 1);
    return insertLayers(state, below, moving);
}

Status mergeDown(State &state)
{
    const int below = siblingBelow(state.sprite, state.layer);
    if (below < 0 || state.sprite.layers[below].isGroup)
        return Error{Tr::tr("There is no layer just below to merge into.")};
    const Status upperIsEditable = state.checkEditable();
    const Layer upper = takeCurrent(state).front();
    state.layer = below;
    if (Status editable = firstFailure({upperIsEditable, state.checkEditable()}); !editable)
        return editable;

    // Frames stay linked where they were linked, or empty, in both layers.
    Layer &lower = state.sprite.layers[below];
    QMap<std::pair<int, int>, Cel> linked;
    for (int frame = 0; frame < state.sprite.frameCount(); ++frame) {
        const Cel &top = upper.cels[frame];
        Cel &cel = lower.cels[frame];
        const auto keyOf = [](const Cel &of) {
            return of.link == 0 && of.pixels.isNull() ? -1 : of.link;
        };
        const std::pair key(keyOf(cel), keyOf(top));
        if (linked.contains(key)) {
            cel = linked[key];
            continue;
        }
        const Bitmap base = blended({}, cel.pixels, scaled(lower.opacity, cel.opacity));
        cel = {.pixels = blended(base, top.pixels, scaled(upper.opacity, top.opacity), upper.mode),
               .zIndex = cel.zIndex};
        if (key.first != 0 && key.second != 0 && key != std::pair(-1, -1)) {
            cel.link = int(linked.size()) + 1;
            linked[key] = cel;
        }
    }
    lower.opacity = 255;
    return Done{};
}

} // namespace octant::edits
