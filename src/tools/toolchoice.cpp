#include "tools/toolchoice.h"

#include "tools/area.h"
#include "tools/selecting.h"

namespace octant {

Tool toolForPress(const Tool &chosen, const ToolSettings &settings, const State &state,
                  const Pointer &pointer)
{
    Tool tool = pointer.eraserEnd ? toolWithId("eraser") : chosen.adaptedTo(state);
    if (tool.has(Tool::PicksWithAlt) && pointer.holds(Qt::AltModifier))
        return toolWithId("picker");
    // Ctrl still picks a layer where Move selects shapes.
    if (tool.id == u"move" && pointer.holds(Qt::ControlModifier) && !settings.editsPoints)
        return chosen;
    if (tool.has(Tool::Selects) && selectModeOf(settings, pointer) == SelectMode::Replace
        && state.selection.contains(pixelOnCanvas(state, pointer.pixel())))
        return toolWithId("move");
    return tool;
}

} // namespace octant
