#include "tools/toolbox.h"

#include "support/tr.h"
#include "tools/area.h"
#include "tools/freehandgesture.h"
#include "tools/selectgestures.h"
#include "tools/shapegestures.h"
#include "tools/symmetry.h"

namespace octant {
namespace {

// A gesture that keeps nothing between samples.
class SimpleGesture : public Gesture
{
public:
    explicit SimpleGesture(std::function<void(const Pointer &)> onMove = {})
        : m_onMove(std::move(onMove))
    {}

    void move(const Pointer &pointer) override
    {
        if (m_onMove)
            m_onMove(pointer);
    }

private:
    std::function<void(const Pointer &)> m_onMove;
};

bool isFreehand(Tool tool)
{
    return tool == Tool::Pencil || tool == Tool::Eraser;
}

} // namespace

QString nameOf(Tool tool)
{
    return QStringList{Tr::tr("Pencil"), Tr::tr("Eraser"),  Tr::tr("Line"),      Tr::tr("Curve"),
                       Tr::tr("Arc"),    Tr::tr("Polygon"), Tr::tr("Rectangle"), Tr::tr("Ellipse"),
                       Tr::tr("Fill"),   Tr::tr("Picker"),  Tr::tr("Marquee"),   Tr::tr("Lasso"),
                       Tr::tr("Wand"),   Tr::tr("Move")}
        .at(int(tool));
}

void Toolbox::setDocument(Document *document)
{
    finish();
    if (m_document)
        m_document->disconnect(this);
    m_document = document;
    m_settings.axis.reset();
    connect(document, &Document::settling, this, &Toolbox::finish);
    connect(document, &Document::changed, this, [this] { setLastShape({}); });
    setLastShape({});
}

void Toolbox::setViewScale(double scale)
{
    m_viewScale = scale;
    emit guidesChanged();
}

void Toolbox::setSettings(const ToolSettings &settings)
{
    if (settings == m_settings)
        return;
    if (settings.tool != m_settings.tool) {
        finish();
        setLastShape({});
    }
    m_settings = settings;
    emit settingsChanged();
    emit guidesChanged();
}

// The settings as the button, the keys and the end of the pen bend them for one gesture.
ToolSettings Toolbox::settingsFor(const Pointer &pointer) const
{
    ToolSettings settings = m_settings;
    if (pointer.secondary)
        settings.primary = settings.secondary;
    if (pointer.eraserEnd)
        settings.tool = Tool::Eraser;
    if (pointer.holds(Qt::AltModifier) && paints(settings.tool))
        settings.tool = Tool::Picker;
    if (settings.tool == Tool::Eraser)
        settings.ink = Ink::Erase;
    if (selects(settings.tool) && SelectGesture::modeOf(settings, pointer) == SelectMode::Replace
        && m_document->state().selection.contains(pointer.pixel()))
        settings.tool = Tool::Move;
    return settings;
}

void Toolbox::press(const Pointer &pointer)
{
    previewShiftLine({});
    if (!m_gesture)
        m_gesture = grabHandle(pointer);
    if (!m_gesture) {
        setLastShape({});
        m_gestureSettings = settingsFor(pointer);
        m_gesture = startGesture(pointer);
    }
    move(pointer);
}

std::unique_ptr<Gesture> Toolbox::grabHandle(const Pointer &pointer)
{
    // A press on one of the shape's own points begins a new shape, whatever handle is near.
    const bool onPoint = shapePoints().contains(pointer.pixel());
    if (const qsizetype index = m_last && !onPoint ? handleAt(m_last->handles(m_viewScale),
                                                              pointer.position, m_viewScale)
                                                   : -1;
        index >= 0) {
        m_last->activePoint = index;
        return std::make_unique<HandleGesture>(m_last->reopen(*m_document), m_last->shape, index,
                                               pointer);
    }

    const qsizetype index = handleAt(mirrorHandles(), pointer.position, m_viewScale);
    if (index < 0)
        return {};
    setLastShape({});
    const Rect canvas = m_document->sprite().bounds();
    const QLineF mirror = mirrorLines(m_settings, canvas)[index];
    return std::make_unique<SimpleGesture>(
        [this, mirror, pointer, axis = axisOf(m_settings, canvas)](const Pointer &now) {
            const QPoint by = (2 * (now.position - pointer.position)).toPoint();
            set(&ToolSettings::axis,
                axis + Point{mirror.dy() == 0 ? 0 : by.x(), mirror.dx() == 0 ? 0 : by.y()});
        });
}

std::unique_ptr<Gesture> Toolbox::startGesture(const Pointer &pointer)
{
    const ToolSettings &settings = m_gestureSettings;
    const State &state = m_document->state();
    if (settings.tool == Tool::Picker) {
        return std::make_unique<SimpleGesture>([this](const Pointer &at) {
            const Rect pixel = spread(Region(Rect::spanning(at.pixel(), at.pixel())),
                                      {.tiled = m_settings.tiled}, m_document->sprite().bounds())
                                   .bounds();
            if (!pixel.isEmpty())
                set(at.secondary ? &ToolSettings::secondary : &ToolSettings::primary,
                    m_document->picture(pixel).pixel(pixel.left, pixel.top));
        });
    }
    if (selects(settings.tool))
        return std::make_unique<SelectGesture>(*m_document, settings, pointer);
    if (!mayEdit())
        return {};
    if (settings.tool == Tool::Move)
        return std::make_unique<MoveGesture>(*m_document, pointer);

    if (settings.tool == Tool::Fill) {
        // The area has had its mirrors already.
        Stroke(*m_document, state,
               {
                   .primary = settings.primary,
                   .ink = settings.ink,
                   .dither = settings.dither,
               })
            .update(areaAt(state, pointer.pixel(), settings), {});
        return std::make_unique<SimpleGesture>();
    }
    const Stroke stroke(*m_document, state, settings);
    if (isFreehand(settings.tool))
        return std::make_unique<FreehandGesture>(
            stroke, pointer.holds(Qt::ShiftModifier) ? state.anchor.value_or(pointer.pixel())
                                                     : pointer.pixel());
    if (settings.tool >= Tool::Curve && settings.tool <= Tool::Polygon)
        return std::make_unique<ClicksGesture>(stroke, pointer);
    return std::make_unique<DragGesture>(stroke, pointer);
}

bool Toolbox::mayEdit()
{
    const Status editable = m_document->state().checkEditable();
    if (!editable)
        emit refused(editable.error().message);
    return bool(editable);
}

void Toolbox::move(const Pointer &pointer)
{
    m_pointer = pointer;
    if (m_gesture) {
        m_gesture->move(pointer);
        if (const std::optional<DrawnShape> shape = m_gesture->shape())
            emit shapeDrawn(*shape);
        emit statusChanged(m_gesture->status());
    } else {
        previewShiftLine(pointer);
    }
    emit guidesChanged();
}

void Toolbox::previewShiftLine(const std::optional<Pointer> &pointer)
{
    if (std::exchange(m_showsShiftLine, false))
        m_document->rollback();
    if (!pointer || !pointer->holds(Qt::ShiftModifier))
        return;
    const State &state = m_document->state();
    Pointer full = *pointer;
    full.pressure = 1;
    if (const ToolSettings settings = settingsFor(full);
        isFreehand(settings.tool) && state.anchor && state.checkEditable()) {
        FreehandGesture(Stroke(*m_document, state, settings), *state.anchor).move(full);
        m_showsShiftLine = true;
    }
}

void Toolbox::release()
{
    if (m_gesture && m_gesture->release())
        finish();
}

void Toolbox::leave()
{
    m_pointer.reset();
    previewShiftLine({});
    emit guidesChanged();
}

void Toolbox::finish()
{
    previewShiftLine({});
    const std::unique_ptr<Gesture> gesture = std::exchange(m_gesture, nullptr);
    if (!gesture)
        return;
    emit statusChanged({});
    std::optional<DrawnShape> shape = gesture->shape();
    // A polygon that is ended from outside has a last point that never left the one before.
    if (shape && shape->tool == Tool::Polygon && shape->points.size() > 2
        && shape->points.back() == shape->points.at(shape->points.size() - 2))
        shape->points.removeLast();
    if (std::optional<LastShape> last = m_last; last && shape) {
        last->shape = *shape;
        m_document->amend();
        setLastShape(last);
    } else if (m_document->commit(nameOf(m_gestureSettings.tool)) && shape) {
        setLastShape(LastShape{*shape, m_gestureSettings, shape->points.size() - 1});
    }
}

void Toolbox::confirm()
{
    if (m_gesture)
        finish();
    else
        cancel();
}

void Toolbox::cancel()
{
    if (std::exchange(m_gesture, nullptr)) {
        m_document->rollback();
        emit statusChanged({});
    } else if (!m_last) {
        m_document->edit(Tr::tr("Deselect"), [](State &state) { state.select({}); });
    }
    setLastShape({});
}

void Toolbox::stamp(const Region &pixels)
{
    finish();
    if (!mayEdit())
        return;
    Stroke(*m_document, m_document->state(), {.primary = m_settings.primary}).update(pixels, {});
    m_document->commit(Tr::tr("Stamp"));
}

void Toolbox::setShapePoints(const QList<Point> &points)
{
    if (!m_last || m_gesture || points.size() != m_last->shape.points.size()
        || points == m_last->shape.points)
        return;
    LastShape last = *m_last;
    last.shape.points = points;
    Stroke stroke = last.reopen(*m_document);
    stroke.update({}, last.shape.coverage(last.settings, stroke.clip()));
    m_document->amend();
    setLastShape(last);
    emit shapeDrawn(last.shape);
}

bool Toolbox::nudge(Point by, bool shifted)
{
    if (m_gesture)
        return true;
    if (m_last) {
        QList<Point> points = shapePoints();
        for (qsizetype i = 0; i < points.size(); ++i)
            points[i] = points[i] + (!shifted || i == m_last->activePoint ? by : Point());
        setShapePoints(points);
        return true;
    }
    if (m_document->state().selection.isEmpty())
        return false;
    const int stride = shifted ? 8 : 1;
    if (const Status moved = m_document->edit(
            nameOf(Tool::Move),
            [&](State &state) { return edits::movePixels(state, {by.x * stride, by.y * stride}); });
        !moved)
        emit refused(moved.error().message);
    return true;
}

void Toolbox::setLastShape(std::optional<LastShape> last)
{
    if (!m_last && !last)
        return;
    m_last = std::move(last);
    emit lastShapeChanged();
    emit guidesChanged();
}

// Each just outside the canvas, at the start of its mirror.
QList<QPointF> Toolbox::mirrorHandles() const
{
    QList<QPointF> handles;
    for (const QLineF &mirror : mirrorLines(m_settings, m_document->sprite().bounds()))
        handles.append(mirror.p1()
                       - QLineF::fromPolar(HandleRadius / m_viewScale, mirror.angle()).p2());
    return handles;
}

Guides Toolbox::guides() const
{
    Guides guides{{}, mirrorHandles(), mirrorLines(m_settings, m_document->sprite().bounds())};
    if (m_last)
        guides.handles += LastShape{
            m_gesture ? m_gesture->shape().value_or(m_last->shape) : m_last->shape,
            {}}.handles(m_viewScale);
    if (m_pointer) {
        const bool brushes = usesBrush(settingsFor(*m_pointer).tool);
        guides.cursor =
            Brush{brushes ? m_settings.brushSize : 1, m_settings.tip}.footprint().translated(
                m_pointer->pixel());
    }
    return guides;
}

} // namespace octant
