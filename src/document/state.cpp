#include "document/state.h"

#include "support/tr.h"

namespace octant {

Status State::checkEditable() const
{
    if (currentLayer().isGroup)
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

} // namespace octant
