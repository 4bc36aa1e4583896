#include "ui/actiontable.h"

#include "support/tr.h"

namespace octant {

QList<MenuSpec> menuTable()
{
    return {{"file", Tr::tr("&File")},     {"edit", Tr::tr("&Edit")}, {"tool", Tr::tr("&Tools")},
            {"colour", Tr::tr("&Colour")}, {"view", Tr::tr("&View")}, {"learn", Tr::tr("Lear&n")}};
}

QList<ActionSpec> actionTable()
{
    constexpr int Plain = ActionSpec::Plain;
    constexpr int Check = ActionSpec::Checkable;
    constexpr int Gap = ActionSpec::AfterSeparator;
    return {
        {"file.new", Tr::tr("&New…"), "Ctrl+N"},
        {"file.open", Tr::tr("&Open…"), "Ctrl+O"},
        {"file.save", Tr::tr("&Save"), "Ctrl+S", Gap},
        {"file.saveAs", Tr::tr("Save &As…"), "Ctrl+Shift+S"},
        {"file.export", Tr::tr("&Export…"), "Ctrl+E; Ctrl+Alt+Shift+S"},
        {"file.close", Tr::tr("&Close"), "Ctrl+W", Gap},
        {"file.quit", Tr::tr("&Quit"), "Ctrl+Q"},

        {"edit.undo", Tr::tr("&Undo"), "Ctrl+Z", Plain, "undo"},
        {"edit.redo", Tr::tr("&Redo"), "Ctrl+Y; Ctrl+Shift+Z", Plain, "redo"},

        {"tool.pencil", Tr::tr("Pencil"), "B", Check, "pencil"},
        {"tool.eraser", Tr::tr("Eraser"), "E", Check, "eraser"},
        {"tool.line", Tr::tr("Line"), "L", Check, "line"},

        {"colour.swap", Tr::tr("S&wap Colours"), "X", Plain, "swap"},
        {"colour.previous", Tr::tr("Previous in Palette"), "["},
        {"colour.next", Tr::tr("Next in Palette"), "]"},

        {"view.zoomIn", Tr::tr("Zoom &In"), "Ctrl++; Ctrl+="},
        {"view.zoomOut", Tr::tr("Zoom &Out"), "Ctrl+-"},
        {"view.fit", Tr::tr("&Fit to Window"), "Ctrl+0"},
        {"view.grid", Tr::tr("Pixel &Grid"), "Ctrl+'", Check | Gap},
        {"view.nextSprite", Tr::tr("Next Sprite"), "Ctrl+Tab", Gap},
        {"view.previousSprite", Tr::tr("Previous Sprite"), "Ctrl+Shift+Tab"},
        {"view.compareDock", Tr::tr("&Compare Panel"), "F9", Check | Gap},
        {"view.colourDock", Tr::tr("Colour Panel"), "F4", Check},

        {"learn.stamp", Tr::tr("&Stamp the Shape onto the Canvas"), "", Plain, "stamp"},
        {"learn.copyTable", Tr::tr("&Copy the Table")},
        {"learn.export", Tr::tr("&Export the Solution…")},
        {"learn.projector", Tr::tr("Enlarge for a &Projector"), "F11", Check | Gap, "projector"},

        {"zoom.1", Tr::tr("Zoom to %1%").arg(100), "1"},
        {"zoom.2", Tr::tr("Zoom to %1%").arg(200), "2"},
        {"zoom.4", Tr::tr("Zoom to %1%").arg(400), "3"},
        {"zoom.8", Tr::tr("Zoom to %1%").arg(800), "4"},
        {"zoom.16", Tr::tr("Zoom to %1%").arg(1600), "5"},
        {"zoom.32", Tr::tr("Zoom to %1%").arg(3200), "6"},
    };
}

} // namespace octant
