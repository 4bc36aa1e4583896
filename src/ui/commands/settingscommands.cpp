#include "ui/commands/commands.h"

#include "support/tr.h"
#include "ui/base/messages.h"
#include "ui/canvas/canvasview.h"
#include "ui/dialogs/commandlist.h"
#include "ui/dialogs/preferencesdialog.h"
#include "ui/manual/manualwindow.h"

namespace octant {
namespace {

void applyPreferences(const Preferences &preferences, const Actions &actions, CanvasView &canvas)
{
    CanvasStyle style = preferences.canvas;
    style.onionSkin = canvas.canvasStyle().onionSkin;
    style.tileGrid = canvas.canvasStyle().tileGrid;
    style.gridKind = canvas.canvasStyle().gridKind;
    canvas.setCanvasStyle(style);
    actions.setShortcuts(preferences.shortcuts);
}

} // namespace

void addSettingsCommands(const Actions &actions, CanvasView &canvas, QWidget &window)
{
    applyPreferences(Preferences::load(), actions, canvas);
    actions.on("edit.preferences", [&] {
        const Preferences before = Preferences::load();
        const std::optional<Preferences> chosen = askPreferences(&window, actions, before);
        if (!chosen)
            return;
        chosen->save();
        applyPreferences(*chosen, actions, canvas);
        if (chosen->theme != before.theme)
            applyTheme(chosen->theme);
    });
    actions.on("view.grid", [](bool on) {
        Preferences preferences = Preferences::load();
        preferences.canvas.grid = on;
        preferences.save();
    });

    actions.on("help.manual", [&] { showManual(window); });
    actions.on("help.commands", [&] { runChosenCommand(&window, actions); });
    actions.on("help.about", [&] {
        inform(&window,
               "Octant " + QCoreApplication::applicationVersion() + '\n'
                   + Tr::tr("A pixel-art editor that shows why each pixel was chosen."),
               {Tr::tr("Free software under the MIT licence, made with Qt %1.").arg(qVersion()),
                Tr::tr("German, Spanish and Chinese are machine-translated.")});
    });
}

} // namespace octant
