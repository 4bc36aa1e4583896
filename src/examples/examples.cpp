#include "examples/examples.h"

#include "support/tr.h"

namespace octant {

QList<Example> exampleTable()
{
    return {
        {"lantern", Tr::tr("Lantern"),
         Tr::tr("Press Shift+A, click a curve, then press N and drag its points."),
         examples::lantern},
        {"sword", Tr::tr("Sword"),
         Tr::tr("Enter plays. Press V, then Ctrl+A, and turn the sword: the swing follows."),
         examples::sword},
        {"slime", Tr::tr("Slime"),
         Tr::tr("Enter plays. Only the frames with a diamond were drawn: move one."),
         examples::slime},
        {"islands", Tr::tr("Islands"),
         Tr::tr("Draw on the grass, and every such tile changes. Shift+T places tiles."),
         examples::islands},
    };
}

} // namespace octant
