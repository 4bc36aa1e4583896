#pragma once

#include "ui/base/actions.h"
#include "ui/base/binding.h"

class QDockWidget;
class QMainWindow;

namespace octant {

class CanvasView;
class PaletteView;

/// Each gives a family of actions their behaviour, and keeps their states true.
void addDrawingCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas);
void addSelectionCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas);
void addColourCommands(Workspace &workspace, const Actions &actions, PaletteView &palette);
void addRampCommands(Workspace &workspace, const Actions &actions);
void addFilterCommands(Workspace &workspace, const Actions &actions, QWidget &window);
void addSelectionShapeCommands(Workspace &workspace, const Actions &actions, QWidget &window);
void addSpriteCommands(Workspace &workspace, const Actions &actions, QWidget &window);
void addLayerCommands(Workspace &workspace, const Actions &actions);
void addFrameCommands(Workspace &workspace, const Actions &actions, QWidget &window);
void addCelCommands(Workspace &workspace, const Actions &actions);
/// Whether Paste is to paste whole cels and not a picture.
bool clipboardHasCels();
void addShapeCommands(Workspace &workspace, const Actions &actions, QWidget &window);
void addSliceCommands(Workspace &workspace, const Actions &actions, QWidget &window);
void addTileCommands(Workspace &workspace, const Actions &actions, QDockWidget &dock);
void addExampleCommands(Workspace &workspace, const Actions &actions);
void addExportCommands(Workspace &workspace, const Actions &actions, QWidget &window);
void addViewCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas);
void addSettingsCommands(const Actions &actions, CanvasView &canvas, QWidget &window);
void addGuideCommands(Workspace &workspace, const Actions &actions, CanvasView &canvas);
void addDockCommands(const Actions &actions, QMainWindow &window);

/// The names that the "edit" and "sprite" families give their flips and rotations.
inline constexpr std::array TurnActions{
    std::pair("flipHorizontal", Turn::FlipHorizontal),
    std::pair("flipVertical", Turn::FlipVertical), std::pair("clockwise", Turn::Clockwise),
    std::pair("anticlockwise", Turn::Anticlockwise), std::pair("half", Turn::Half)};

} // namespace octant
