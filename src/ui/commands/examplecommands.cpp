#include "examples/examples.h"
#include "ui/commands/commands.h"

namespace octant {

void addExampleCommands(Workspace &workspace, const Actions &actions)
{
    for (const Example &example : exampleTable()) {
        actions.on("file.example." + example.id, [&workspace, example] {
            const State state = example.draw();
            workspace.add(state.sprite, {}, example.name).setCurrent(state.layer, state.frame);
            emit workspace.notice(example.hint);
        });
    }
}

} // namespace octant
