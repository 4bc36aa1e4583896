#include "examples/sketch.h"

#include "document/shapelayer.h"

namespace octant::examples {
namespace {

Shapes numbered(Shapes shapes)
{
    int number = 0;
    for (DrawnShape &shape : shapes)
        shape.number = ++number;
    return shapes;
}

} // namespace

Pen &Pen::lineTo(Position end)
{
    m_path.segments.push_back(PathSegment::straight(m_at, end));
    m_at = end;
    return *this;
}

Pen &Pen::curveTo(Position firstControl, Position secondControl, Position end)
{
    m_path.segments.push_back({m_at, firstControl, secondControl, end});
    m_at = end;
    return *this;
}

DrawnShape Pen::open() const
{
    return {.kind = DrawnShape::Kind::Path, .paths = {m_path}};
}

DrawnShape Pen::closed()
{
    if (m_at != m_start)
        lineTo(m_start);
    return open();
}

DrawnShape polygon(const QList<Position> &corners)
{
    Pen pen(corners.front());
    for (const Position corner : corners.mid(1))
        pen.lineTo(corner);
    return pen.closed();
}

DrawnShape oval(Point corner, Point opposite)
{
    return {.kind = DrawnShape::Kind::Ellipse, .points = {corner, opposite}};
}

DrawnShape box(Point corner, Point opposite, int cornerRadius)
{
    return {.kind = DrawnShape::Kind::Rectangle,
            .points = {corner, opposite},
            .cornerRadius = cornerRadius};
}

DrawnShape rule(Point from, Point to)
{
    return {.kind = DrawnShape::Kind::Line, .points = {from, to}};
}

DrawnShape solid(DrawnShape shape, QRgb colour, Dither dither)
{
    shape.filled = true;
    shape.paint = {colour, dither};
    return shape;
}

DrawnShape stroked(DrawnShape shape, QRgb colour)
{
    shape.paint = {colour};
    return shape;
}

DrawnShape outlined(DrawnShape shape, QRgb fill, QRgb outline)
{
    shape.filled = true;
    shape.paint = {outline};
    shape.fillPaint = Paint{fill};
    return shape;
}

Shapes sparkle(Point middle, int reach, QRgb arms, QRgb core)
{
    return {stroked(rule(middle - Point{reach, 0}, middle + Point{reach, 0}), arms),
            stroked(rule(middle - Point{0, reach}, middle + Point{0, reach}), arms),
            stroked(rule(middle, middle), core)};
}

Sprite emptySprite(QSize size, const QList<int> &durations)
{
    return {.size = size,
            .layers = {},
            .durations = durations,
            .tags = {},
            .palette = examplePalette()};
}

void addStillLayer(Sprite &sprite, const QString &name, LayerKind kind, const Content &content)
{
    Layer layer{.name = name, .kind = kind, .cels = Cels(sprite.frameCount()), .continuous = true};
    layer.cels.setContent(0, content);
    for (int frame = 1; frame < sprite.frameCount(); ++frame)
        layer.cels.link(frame, 0);
    sprite.layers.append(layer);
}

void addBackdrop(Sprite &sprite, const QString &name, const Shapes &shapes)
{
    addStillLayer(sprite, name, LayerKind::Pixels, {ShapeCel{shapes}.rendered(sprite.bounds())});
}

void addStillShapes(Sprite &sprite, const QString &name, const Shapes &shapes)
{
    addStillLayer(sprite, name, LayerKind::Shapes,
                  {.pixels = {}, .shapes = ShapeCel{numbered(shapes)}});
    refreshShapes(sprite);
}

void addTweenedShapes(Sprite &sprite, const QString &name, const QList<Key> &keys)
{
    Layer layer{.name = name, .kind = LayerKind::Shapes, .cels = Cels(sprite.frameCount())};
    const ShapeCel inBetween{.shapes = {}, .isInBetween = true};
    for (int frame = keys.front().frame; frame < keys.back().frame; ++frame)
        layer.cels.setContent(frame, {.pixels = {}, .shapes = inBetween});
    for (const Key &key : keys) {
        const ShapeCel cel{.shapes = numbered(key.shapes), .easing = key.easing};
        layer.cels.setContent(key.frame, {.pixels = {}, .shapes = cel});
    }
    sprite.layers.append(layer);
    refreshShapes(sprite);
}

} // namespace octant::examples
