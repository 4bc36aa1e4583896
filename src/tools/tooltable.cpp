#include "tools/tooltable.h"

#include "edits/shapeedits.h"
#include "edits/tileedits.h"
#include "tools/fill.h"
#include "tools/freehand.h"
#include "tools/gradient.h"
#include "tools/move.h"
#include "tools/pentool.h"
#include "tools/picker.h"
#include "tools/selecting.h"
#include "tools/shapeselecttool.h"
#include "tools/shapetools.h"
#include "tools/slicetool.h"
#include "tools/spray.h"
#include "tools/texttool.h"
#include "tools/tiletool.h"

namespace octant {

Status Tool::checkUsable(const State &state) const
{
    if (check)
        return check(state);
    if (has(DrawsShapes) && state.currentLayer().kind == LayerKind::Shapes)
        return state.checkUnlocked();
    return has(ChangesPixels) ? state.checkEditable() : Done{};
}

Tool Tool::adaptedTo(const State &state) const
{
    Tool adapted = *this;
    if (state.currentLayer().kind != LayerKind::Shapes)
        return adapted;
    if (id == u"move" && !state.hasRange()) {
        adapted = toolWithId("shapeSelect");
        adapted.id = id;
    }
    if (has(DrawsShapes))
        adapted.options &= ~(InkOption | AntialiasOption);
    return adapted;
}

QList<Tool> toolTable()
{
    using enum Tool::Option;
    using enum Tool::Trait;
    using Kind = DrawnShape::Kind;
    const Tool::Traits inking = ChangesPixels | PicksWithAlt;
    const Tool::Traits painting = inking | PaintsOneColour;
    const Tool::Traits drawing = painting | SnapsPoints;
    const Tool::Traits selecting = Selects | CarriesPixels;
    const Tool::Options shapeOptions = BrushOptions | InkOption | DitherOption | ShapePointsOption;
    const Tool::Options strokeOptions =
        DitherOption | FreehandOptions | StabiliserOption | CustomBrushOptions;
    const QString selectingHint =
        Tr::tr("Shift adds, Alt subtracts, Ctrl+Shift intersects. Drag inside to move.");

    return {
        {.id = "pencil",
         .name = Tr::tr("Pencil"),
         .key = "B",
         .hint = Tr::tr("Shift draws a line from the last point. Alt picks a colour."),
         .options = BrushOptions | InkOption | strokeOptions,
         .traits = drawing | JoinsWithShift,
         .begin = beginPencil},
        {.id = "spray",
         .name = Tr::tr("Spray"),
         .key = "Shift+B",
         .hint = Tr::tr("Scatters single pixels as you move."),
         .options = InkOption | SprayOptions,
         .traits = painting,
         .begin = beginSpray,
         .sharesButton = true,
         .addGuides = addSprayGuides},
        {.id = "eraser",
         .name = Tr::tr("Eraser"),
         .key = "E",
         .hint = Tr::tr("Shift erases a line from the last point."),
         .options = EraserOptions | strokeOptions,
         .traits = inking | SnapsPoints | JoinsWithShift,
         .begin = beginEraser},

        {.id = "line",
         .name = Tr::tr("Line"),
         .key = "L",
         .hint = Tr::tr(
             "Shift snaps to even runs: every N:1, and 3:2. Ctrl draws from the centre. Space moves it."),
         .options = shapeOptions | DashOptions | AntialiasOption,
         .traits = drawing | DrawsShapes,
         .begin = beginShape<Kind::Line>,
         .beginsGroup = true},
        {.id = "curve",
         .name = Tr::tr("Curve"),
         .key = "Shift+L",
         .hint = Tr::tr(
             "Drag from end to end, then click two control points. The curve is clean, unless Exact is on."),
         .options = shapeOptions | ExactOption,
         .traits = drawing | DrawsShapes,
         .begin = beginShape<Kind::Curve>},
        {.id = "pen",
         .name = Tr::tr("Pen"),
         .key = "P",
         .hint = Tr::tr(
             "Click for a corner, or drag for a smooth point. Click the first point to close the path, or press Enter."),
         .options =
             BrushOptions | InkOption | DitherOption | FilledOption | DashOptions | ExactOption,
         .traits = drawing | DrawsShapes,
         .begin = beginPen},
        {.id = "arc",
         .name = Tr::tr("Arc"),
         .key = "A",
         .hint = Tr::tr("Drag from the centre to the start, then click where it ends."),
         .options = shapeOptions | ExactOption,
         .traits = drawing | DrawsShapes,
         .begin = beginShape<Kind::Arc>},
        {.id = "polygon",
         .name = Tr::tr("Polygon"),
         .key = "Shift+D",
         .hint = Tr::tr("Click each corner. Click the first again, or press Enter, to finish."),
         .options = shapeOptions | FilledOption | DashOptions,
         .traits = drawing | DrawsShapes,
         .begin = beginShape<Kind::Polygon>},
        {.id = "contour",
         .name = Tr::tr("Contour"),
         .key = "D",
         .hint = Tr::tr("Draw round an area to fill it."),
         .options = BrushOptions | InkOption | DitherOption | StabiliserOption,
         .traits = drawing,
         .begin = beginContour,
         .sharesButton = true},
        {.id = "rectangle",
         .name = Tr::tr("Rectangle"),
         .key = "U",
         .hint = Tr::tr("Shift makes a square. Ctrl draws from the centre. Space moves it."),
         .options = shapeOptions | FilledOption | EvenSizeOption | CornerOption | ExactOption,
         .traits = drawing | DrawsShapes,
         .begin = beginShape<Kind::Rectangle>},
        {.id = "ellipse",
         .name = Tr::tr("Ellipse"),
         .key = "Shift+U",
         .hint = Tr::tr("Shift makes a circle. Ctrl draws from the centre. Space moves it."),
         .options = shapeOptions | FilledOption | EvenSizeOption | ExactOption,
         .traits = drawing | DrawsShapes,
         .begin = beginShape<Kind::Ellipse>},

        {.id = "fill",
         .name = Tr::tr("Fill"),
         .key = "G",
         .options = InkOption | DitherOption | FloodOptions,
         .traits = painting | SpreadsFromSeed,
         .begin = beginFill,
         .beginsGroup = true},
        {.id = "gradient",
         .name = Tr::tr("Gradient"),
         .key = "Shift+G",
         .hint = Tr::tr("Drag from the primary colour to the secondary. Shift snaps the angle."),
         .options = InkOption | GradientOptions | FloodOptions,
         .traits = inking,
         .begin = beginGradient,
         .sharesButton = true},
        {.id = "text",
         .name = Tr::tr("Text"),
         .key = "T",
         .hint = Tr::tr("Click, type, and press Enter. Until then a drag moves the text."),
         .options = InkOption | TextOptions,
         .traits = drawing,
         .begin = beginText},
        {.id = "picker",
         .name = Tr::tr("Picker"),
         .key = "I",
         .hint = Tr::tr("Or hold Alt with a painting tool."),
         .begin = beginPicker},

        {.id = "marquee",
         .name = Tr::tr("Marquee"),
         .key = "M",
         .hint = selectingHint,
         .options = SelectModeOption,
         .traits = selecting | SnapsPoints,
         .begin = beginMarquee,
         .beginsGroup = true},
        {.id = "ellipticalMarquee",
         .name = Tr::tr("Elliptical Marquee"),
         .key = "Shift+M",
         .hint = selectingHint,
         .options = SelectModeOption,
         .traits = selecting | SnapsPoints,
         .begin = beginEllipticalMarquee,
         .sharesButton = true},
        {.id = "lasso",
         .name = Tr::tr("Lasso"),
         .key = "Q",
         .hint = selectingHint,
         .options = SelectModeOption,
         .traits = selecting | SnapsPoints,
         .begin = beginLasso},
        {.id = "polygonLasso",
         .name = Tr::tr("Polygon Lasso"),
         .key = "Shift+Q",
         .hint = Tr::tr("Click each corner. Click the first again, or press Enter, to finish."),
         .options = SelectModeOption,
         .traits = selecting | SnapsPoints,
         .begin = beginPolygonLasso,
         .sharesButton = true},
        {.id = "wand",
         .name = Tr::tr("Wand"),
         .key = "W",
         .hint = selectingHint,
         .options = SelectModeOption | FloodOptions,
         .traits = selecting,
         .begin = beginWand},
        {.id = "move",
         .name = Tr::tr("Move"),
         .key = "V",
         .hint = Tr::tr("Ctrl picks a layer, or copies a selection. Shift keeps to one axis."),
         .traits = ChangesPixels | CarriesPixels | SnapsOffset,
         .begin = beginMove,
         // The gesture checks, once it knows which layer is meant.
         .check = [](const State &) -> Status { return Done{}; }},
        {.id = "shapeSelect",
         .name = Tr::tr("Select Shape"),
         .key = "Shift+A",
         .hint = Tr::tr(
             "On a shape layer. Shift adds. In the palette, the left button colours the stroke and the right the fill."),
         .options = ChosenShapeOptions,
         .traits = SnapsOffset,
         .begin = beginShapeSelect,
         .sharesButton = true,
         .check = edits::checkShapesEditable,
         .addGuides = addShapeSelectGuides},

        {.id = "tile",
         .name = Tr::tr("Tile"),
         .key = "Shift+T",
         .hint = Tr::tr("On a tilemap layer. Alt picks, Ctrl fills, and the right button erases."),
         .options = TileOptions,
         .traits = ChangesPixels,
         .begin = beginTile,
         .beginsGroup = true,
         .check = edits::checkTilesEditable,
         .addGuides = addTileGuides},
        {.id = "slice",
         .name = Tr::tr("Slice"),
         .key = "Shift+C",
         .hint = Tr::tr("Drag to make a slice, or to move one. Shift makes one inside another."),
         .options = SliceOptions,
         .begin = beginSlice,
         .addGuides = addSliceGuides},
    };
}

Tool toolWithId(const QString &id)
{
    const QList<Tool> tools = toolTable();
    const auto found = std::ranges::find(tools, id, &Tool::id);
    if (found == tools.end())
        qFatal("There is no tool %s", qPrintable(id));
    return *found;
}

} // namespace octant
