#include "document/state.h"

#include "support/tr.h"

#include <set>

namespace octant {

QList<int> State::layers() const
{
    std::set<int> chosen{layer};
    for (const int other : otherLayers) {
        if (other < sprite.layerCount())
            chosen.insert(other);
    }
    return {chosen.begin(), chosen.end()};
}

QList<int> State::celLayers() const
{
    std::set<int> held;
    for (const int chosen : layers()) {
        const int end = sprite.endOf(chosen);
        for (int each = chosen; each < end; ++each) {
            if (!sprite.layers[each].isGroup())
                held.insert(each);
        }
    }
    return {held.begin(), held.end()};
}

const Tileset *State::tileset() const
{
    const Layer &current = currentLayer();
    return current.kind == LayerKind::Tilemap ? &sprite.tilesets[current.tileset] : nullptr;
}

const Slice *State::chosenSlice() const
{
    return slice >= 0 && slice < sprite.slices.size() ? &sprite.slices[slice] : nullptr;
}

Status State::checkEditable() const
{
    if (currentLayer().kind == LayerKind::Reference)
        return Error{Tr::tr("“%1” is a reference layer. It can be moved, but not drawn on.")
                         .arg(currentLayer().name)};
    if (currentLayer().kind == LayerKind::Shapes)
        return Error{Tr::tr("“%1” is a shape layer. Rasterise it to change its pixels.")
                         .arg(currentLayer().name)};
    if (tileset() && !tileset()->hasTiles())
        return Error{Tr::tr("The tiles of “%1” are in another file, so it cannot be drawn on.")
                         .arg(currentLayer().name)};
    return checkUnlocked();
}

Status State::checkCelsMovable() const
{
    for (int i = layer; i >= 0; i = sprite.parentOf(i)) {
        if (sprite.layers[i].movementLocked)
            return Error{Tr::tr("The position of “%1” is locked, so its cels cannot be moved.")
                             .arg(sprite.layers[i].name)};
    }
    return checkUnlocked();
}

Status State::checkUnlocked() const
{
    if (currentLayer().isGroup())
        return Error{Tr::tr("“%1” is a group. Choose a layer inside it to draw on.")
                         .arg(currentLayer().name)};
    for (int i = layer; i >= 0; i = sprite.parentOf(i)) {
        if (!sprite.layers[i].visible)
            return Error{
                Tr::tr("“%1” is hidden. Show it to draw on it.").arg(sprite.layers[i].name)};
        if (sprite.layers[i].locked)
            return Error{
                Tr::tr("“%1” is locked. Unlock it to draw on it.").arg(sprite.layers[i].name)};
    }
    return Done{};
}

bool State::isSound() const
{
    return sprite.isSound() && layer >= 0 && layer < sprite.layerCount()
           && sprite.allFrames().contains(frame);
}

void State::visitMemory(const MemoryVisit &visit) const
{
    sprite.visitMemory(visit);
    visitArray(visit, selection.spans());
    if (floating)
        floating->visitMemory(visit);
}

} // namespace octant
