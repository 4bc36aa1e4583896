#pragma once

#include "document/state.h"
#include "tools/pointer.h"
#include "tools/settings.h"

#include <QLineF>
#include <QPolygonF>

namespace octant {

class Gesture;
struct Tool;

/// The cells of a tilemap, over a canvas.
struct CellGrid
{
    Rect cell; ///< any one of them
    Rect canvas;

    friend bool operator==(CellGrid, CellGrid) = default;
};

/// What a click would put into a cell.
struct TilePreview
{
    Rect box;
    QImage colours;

    friend bool operator==(const TilePreview &, const TilePreview &) = default;
};

struct SliceGuide
{
    QString name;
    SliceKey key;
    QRgb colour = 0;
    bool isChosen = false;

    friend bool operator==(const SliceGuide &, const SliceGuide &) = default;
};

struct TransformHandle
{
    enum class Kind { Scale, Skew, Turn, Pivot, Anchor, Control };

    Kind kind = Kind::Scale;
    Point side; ///< of the box, as for Placement::sourcePoint()
    QPointF position;

    friend bool operator==(const TransformHandle &, const TransformHandle &) = default;
};

/// The frame round a selection or shapes that can be transformed, or the points of shapes.
struct TransformGuide
{
    QPolygonF frame;
    QLineF stalk; ///< from the frame to the handle that turns it
    QList<TransformHandle> handles;
    QList<QLineF> arms; ///< from anchors to their control points

    /// The box around the middles of the handles.
    QRectF bounds() const
    {
        QPolygonF places;
        for (const TransformHandle &handle : handles)
            places.append(handle.position);
        return places.boundingRect();
    }

    friend bool operator==(const TransformGuide &, const TransformGuide &) = default;
};

/// What the tools would have the canvas show, in image coordinates.
struct Guides
{
    Region cursor; ///< the pixels that a click would touch
    QList<QPointF> handles;
    QList<QLineF> mirrors;
    std::optional<CellGrid> cells;
    std::optional<TilePreview> tile;
    QList<SliceGuide> slices;
    std::optional<TransformGuide> transform;
};

/// All that a tool is given to add guides of its own.
struct GuideContext
{
    const State &state;
    const ToolSettings &settings;
    std::optional<Pointer> pointer;
    double viewScale = 1;                  ///< an image pixel's size on the screen
    const DrawnShape *lastShape = nullptr; ///< while it is adjustable
    Region cursor = {};                    ///< what the brush covers
};

/// All that is shown for \a tool, and for the \a gesture in progress if there is one.
Guides guidesOf(const Tool &tool, const GuideContext &context, const Gesture *gesture);

} // namespace octant
