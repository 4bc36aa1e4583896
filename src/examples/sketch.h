#pragma once

#include "document/state.h"
#include "examples/colours.h"

/// What the examples are drawn with.
namespace octant::examples {

using Shapes = QList<DrawnShape>;

/// Builds a path, one segment after another.
class Pen
{
public:
    explicit Pen(Position start) : m_start(start), m_at(start) {}

    Pen &lineTo(Position end);
    Pen &curveTo(Position firstControl, Position secondControl, Position end);
    DrawnShape open() const;
    DrawnShape closed();

private:
    Position m_start;
    Position m_at;
    Path m_path;
};

/// Each gives the geometry alone.
DrawnShape polygon(const QList<Position> &corners);
DrawnShape oval(Point corner, Point opposite);
DrawnShape box(Point corner, Point opposite, int cornerRadius = 0);
DrawnShape rule(Point from, Point to);

/// Each gives a shape its colours.
DrawnShape solid(DrawnShape shape, QRgb colour, Dither dither = Dither::Solid);
DrawnShape stroked(DrawnShape shape, QRgb colour);
DrawnShape outlined(DrawnShape shape, QRgb fill, QRgb outline = Outline);

/// A star of four points.
Shapes sparkle(Point middle, int reach, QRgb arms, QRgb core);

/// A sprite with the examples' palette, and no layers yet.
Sprite emptySprite(QSize size, const QList<int> &durations);

/// Each adds a layer on top. These two look the same in every frame.
void addBackdrop(Sprite &sprite, const QString &name, const Shapes &shapes);
void addStillShapes(Sprite &sprite, const QString &name, const Shapes &shapes);

struct Key
{
    int frame = 0;
    Shapes shapes; ///< matched with those of the other keys by their order
    Easing easing = Easing::Steady;
};

/// The frames between the keys are in-betweens. Those outside them are empty.
void addTweenedShapes(Sprite &sprite, const QString &name, const QList<Key> &keys);

/// Adds a layer whose cels are all linked, and show \a content.
void addStillLayer(Sprite &sprite, const QString &name, LayerKind kind, const Content &content);

} // namespace octant::examples
