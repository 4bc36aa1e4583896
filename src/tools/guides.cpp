#include "tools/guides.h"

#include "edits/lifting.h"
#include "tools/handles.h"
#include "tools/tiletool.h"
#include "tools/tooltable.h"
#include "tools/transforming.h"

namespace octant {

Guides guidesOf(const Tool &tool, const GuideContext &context, const Gesture *gesture)
{
    const State &state = context.state;
    Guides guides;
    guides.mirrors = state.symmetry.linesOn(state.sprite.bounds());
    guides.handles = mirrorHandles(state, context.viewScale);
    if (context.lastShape) {
        const std::optional<DrawnShape> dragged = gesture ? gesture->shape() : std::nullopt;
        guides.handles += shapeHandles(dragged.value_or(*context.lastShape), context.viewScale);
    }
    guides.cursor = context.cursor;
    if (tool.has(Tool::CarriesPixels) && (!gesture || edits::activeFloating(state)))
        guides.transform = transformGuideOf(state, context.viewScale);
    guides.cells = cellGridOf(state);
    if (tool.addGuides)
        tool.addGuides(guides, context);
    if (gesture)
        gesture->addGuides(guides);
    return guides;
}

} // namespace octant
