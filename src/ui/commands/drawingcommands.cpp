#include "ui/commands/commands.h"

#include "edits/selectionedits.h"
#include "support/tr.h"
#include "tools/custombrush.h"
#include "ui/base/obstacles.h"
#include "ui/canvas/canvasinput.h"
#include "ui/canvas/canvasview.h"

#include <QActionGroup>
#include <QMenu>

namespace octant {
namespace {

void addToolChoice(Toolbox &toolbox, const Actions &actions)
{
    auto *group = new QActionGroup(&toolbox);
    for (const Tool &tool : toolTable()) {
        group->addAction(actions["tool." + tool.id]);
        actions.on("tool." + tool.id,
                   [&toolbox, id = tool.id] { toolbox.set(&ToolSettings::tool, id); });
    }
    const auto showTool = [&] { actions["tool." + toolbox.tool().id]->setChecked(true); };
    QObject::connect(&toolbox, &Toolbox::settingsChanged, &actions, showTool);
    showTool();
}

void addBrushCommands(Workspace &workspace, const Actions &actions)
{
    Toolbox &toolbox = workspace.toolbox();
    const auto resizeBrush = [&](int by) {
        ToolSettings settings = toolbox.settings();
        const bool sprays = toolbox.tool().has(Tool::SprayOptions);
        int &size = sprays ? settings.sprayWidth : settings.*settings.sizeMember();
        size = std::clamp(size + by, 1, ToolSettings::LargestBrush);
        if (toolbox.tool().has(Tool::CustomBrushOptions))
            settings.customBrush.reset();
        toolbox.setSettings(settings);
    };
    actions.on("option.larger", [resizeBrush] { resizeBrush(1); });
    actions.on("option.smaller", [resizeBrush] { resizeBrush(-1); });

    actions.on("option.customBrush", [&] {
        toolbox.finish();
        const Result<CustomBrush> brush = CustomBrush::fromSelection(workspace.state());
        if (!brush) {
            emit workspace.notice(brush.error().message);
            return;
        }
        // The selection would keep the brush from painting anywhere else.
        workspace.edit(Tr::tr("Deselect"), edits::deselect);
        toolbox.set(&ToolSettings::customBrush, std::make_shared<CustomBrush>(*brush));
        toolbox.set(&ToolSettings::tool, "pencil");
    });
    actions.on("option.plainBrush", [&] { toolbox.set(&ToolSettings::customBrush, nullptr); });
    const auto refresh = [&] {
        enableIf(actions["option.plainBrush"], toolbox.settings().customBrush != nullptr,
                 Tr::tr("The brush is already plain."));
    };
    QObject::connect(&toolbox, &Toolbox::settingsChanged, &actions, refresh);
    refresh();
}

void addRadialChoice(Workspace &workspace, QAction *radial, QWidget &owner)
{
    auto *menu = new QMenu(&owner);
    for (const int spokes : {1, 2, 3, 4, 5, 6, 8, 12}) {
        QAction *choice =
            menu->addAction(spokes == 1 ? Tr::tr("Off") : Tr::tr("%1 Spokes").arg(spokes));
        choice->setCheckable(true);
        choice->setData(spokes);
        QObject::connect(choice, &QAction::triggered, &workspace, [&workspace, spokes] {
            Symmetry symmetry = workspace.state().symmetry;
            symmetry.spokes = spokes;
            workspace.document().setSymmetry(symmetry);
        });
    }
    radial->setMenu(menu);

    const auto refresh = [&workspace, radial, menu] {
        const int spokes = workspace.state().symmetry.spokes;
        radial->setChecked(spokes > 1);
        for (QAction *choice : menu->actions())
            choice->setChecked(choice->data() == spokes);
    };
    QObject::connect(&workspace, &Workspace::symmetryChanged, menu, refresh);
    QObject::connect(menu, &QMenu::triggered, menu, refresh);
    QObject::connect(radial, &QAction::triggered, menu, refresh);
    refresh();
}

void addSymmetryCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas)
{
    static constexpr std::array MirrorActions{std::pair("mirror.leftRight", Mirror::LeftRight),
                                              std::pair("mirror.upDown", Mirror::UpDown),
                                              std::pair("mirror.falling", Mirror::Falling),
                                              std::pair("mirror.rising", Mirror::Rising)};

    const auto bind = [&](const char *id, const std::function<void(Symmetry &, bool)> &change) {
        actions.on(id, [&workspace, change](bool on) {
            Symmetry symmetry = workspace.state().symmetry;
            change(symmetry, on);
            workspace.document().setSymmetry(symmetry);
        });
    };
    for (const auto &[id, mirror] : MirrorActions)
        bind(id, [which = mirror](Symmetry &symmetry, bool on) {
            symmetry.mirrors.setFlag(which, on);
        });
    bind("mirror.tiled", [](Symmetry &symmetry, bool on) { symmetry.tiled = on; });
    bind("option.axis", [&canvas](Symmetry &symmetry, bool) {
        symmetry.axis = fromQt((2 * canvas.input().position()).toPoint());
    });

    const auto refresh = [&] {
        const Symmetry &symmetry = workspace.state().symmetry;
        for (const auto &[id, mirror] : MirrorActions)
            actions[id]->setChecked(symmetry.mirrors.testFlag(mirror));
        actions["mirror.tiled"]->setChecked(symmetry.tiled);
        enableIf(actions["option.axis"], symmetry.mirrors != Mirrors() || symmetry.spokes > 1,
                 Tr::tr("No mirror or radial symmetry is on."));
    };
    QObject::connect(&workspace, &Workspace::symmetryChanged, &actions, refresh);
    refresh();
}

} // namespace

void addDrawingCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas)
{
    Toolbox &toolbox = workspace.toolbox();
    addToolChoice(toolbox, actions);

    actions.on("edit.undo", [&] { workspace.document().undo(); });
    actions.on("edit.redo", [&] { workspace.document().redo(); });
    keepCurrent(workspace, &actions, [&] {
        enableIf(actions["edit.undo"], workspace.document().history().canUndo(),
                 Tr::tr("There is nothing to undo."));
        enableIf(actions["edit.redo"], workspace.document().history().canRedo(),
                 Tr::tr("There is nothing to redo."));
    });

    addBrushCommands(workspace, actions);
    actions.on("option.keyboard", [&](bool on) {
        canvas.input().setKeyboardCursor(on);
        emit workspace.notice(on ? actions["option.keyboard"]->statusTip() : QString());
    });
    addSymmetryCommands(workspace, actions, canvas);
    addRadialChoice(workspace, actions["mirror.radial"], canvas);
}

} // namespace octant
