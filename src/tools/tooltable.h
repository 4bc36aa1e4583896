#pragma once

#include "tools/gesture.h"
#include "tools/guides.h"

namespace octant {

/// A tool is a row of toolTable(). Its action, its options bar and its tests come from that.
struct Tool
{
    /// The settings that apply, each a control or a few in the options bar.
    enum Option {
        BrushOptions = 1 << 0,
        InkOption = 1 << 1,
        DitherOption = 1 << 2,
        FreehandOptions = 1 << 3,
        FilledOption = 1 << 4,
        EvenSizeOption = 1 << 5,
        CornerOption = 1 << 6,
        DashOptions = 1 << 7,
        SelectModeOption = 1 << 8,
        FloodOptions = 1 << 9,
        ShapePointsOption = 1 << 10,
        TileOptions = 1 << 11,
        SliceOptions = 1 << 12,
        EraserOptions = 1 << 13, ///< BrushOptions, with the eraser's own size
        StabiliserOption = 1 << 14,
        CustomBrushOptions = 1 << 15,
        SprayOptions = 1 << 16,
        GradientOptions = 1 << 17,
        TextOptions = 1 << 18,
        AntialiasOption = 1 << 19,
        ExactOption = 1 << 24,
        ChosenShapeOptions = 1 << 25, ///< it acts on the chosen shapes of a shape layer
    };
    Q_DECLARE_FLAGS(Options, Option)

    /// What the toolbox must know of it.
    enum Trait {
        ChangesPixels = 1 << 0,   ///< it is refused on a layer that cannot be drawn on
        PicksWithAlt = 1 << 1,    ///< Alt makes it the picker
        JoinsWithShift = 1 << 2,  ///< Shift begins where the last stroke ended, and previews that
        Selects = 1 << 3,         ///< a drag inside the selection makes it the move tool
        CarriesPixels = 1 << 4,   ///< it can drag what was pasted
        DrawsShapes = 1 << 5,     ///< it also works on a shape layer, and adds a shape there
        PaintsOneColour = 1 << 6, ///< the cursor can show what it will paint
        SpreadsFromSeed = 1 << 7, ///< a press is a seed fill, which the lesson can explain
        SnapsPoints = 1 << 8,     ///< with snapping, it is given crossings of the grid
        SnapsOffset = 1 << 9,     ///< with snapping, it is dragged by whole cells
    };
    Q_DECLARE_FLAGS(Traits, Trait)

    QString id; ///< also names its icon, and its action "tool.<id>". Users' shortcuts rely on it.
    QString name;
    const char *key = "";
    QString hint = {};
    Options options = {};
    Traits traits = {};
    std::unique_ptr<Gesture> (*begin)(const GestureStart &start) = nullptr;
    bool beginsGroup = false;  ///< whether a separator comes before it
    bool sharesButton = false; ///< with the tool before it, in the toolbar
    /// Says why it cannot begin, if it asks for something else than ChangesPixels does.
    Status (*check)(const State &state) = nullptr;
    void (*addGuides)(Guides &guides, const GuideContext &context) = nullptr;

    Status checkUsable(const State &state) const;
    /// The tool as it works on the current layer: a shape layer has no inks or antialiasing, and
    /// there Move is Select Shape unless a range of cels is chosen.
    Tool adaptedTo(const State &state) const;
    bool has(Option option) const { return options.testFlag(option); }
    bool has(Trait trait) const { return traits.testFlag(trait); }
};

Q_DECLARE_OPERATORS_FOR_FLAGS(Tool::Options)
Q_DECLARE_OPERATORS_FOR_FLAGS(Tool::Traits)

/// Every tool, in the order of the toolbar. The texts are in the language of the moment.
QList<Tool> toolTable();
/// The row with an id of the table.
Tool toolWithId(const QString &id);

} // namespace octant
