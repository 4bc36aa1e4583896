#include "tools/toolbox.h"

#include "edits/lifting.h"
#include "edits/paletteedits.h"
#include "edits/selectionedits.h"
#include "edits/shapeedits.h"
#include "edits/shapeplacing.h"
#include "edits/tileedits.h"
#include "tools/brushcursor.h"
#include "tools/handles.h"
#include "tools/toolchoice.h"
#include "tools/transforming.h"

namespace octant {

void Toolbox::setDocument(Document *document)
{
    finish();
    if (m_document)
        m_document->disconnect(this);
    m_document = document;
    connect(document, &Document::symmetryChanged, this, &Toolbox::guidesChanged);
    connect(document, &Document::changed, this, &Toolbox::guidesChanged);
    connect(document, &Document::settling, this, &Toolbox::finish);
    connect(document, &Document::changed, this, [this] { setLastShape({}); });
    connect(document, &Document::changed, this, &Toolbox::adaptTool);
    setLastShape({});
    adaptTool();
    emit guidesChanged();
}

void Toolbox::adaptTool()
{
    const Tool::Options before = m_tool.options;
    m_tool = m_chosenTool.adaptedTo(m_document->state());
    if (m_tool.options != before) {
        emit settingsChanged();
        emit guidesChanged();
    }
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
        m_chosenTool = toolWithId(settings.tool);
        m_tool = m_document ? m_chosenTool.adaptedTo(m_document->state()) : m_chosenTool;
    }
    if (m_last && !m_gesture && settings.exactCurves != m_settings.exactCurves) {
        DrawnShape refitted = m_last->shape;
        refitted.fit = settings.exactCurves ? Fit::Nearest : Fit::Clean;
        adjustLastShape(refitted);
    }
    m_settings = settings;
    if (m_gesture)
        m_gesture->adopt(settings);
    emit settingsChanged();
    emit guidesChanged();
}

void Toolbox::setColour(bool secondary, QRgb colour, std::optional<int> entry)
{
    ToolSettings settings = m_settings;
    settings.setColour(secondary, colour, entry);
    setSettings(settings);
}

void Toolbox::chooseColour(bool secondary, QRgb colour, std::optional<int> entry)
{
    setColour(secondary, colour, entry);
    if (!m_tool.has(Tool::ChosenShapeOptions) || !actsOnShapes())
        return;
    const auto recolour = secondary ? edits::setFillColour : edits::setStrokeColour;
    allows(m_document->adjust(secondary ? Tr::tr("Fill Colour") : Tr::tr("Stroke Colour"),
                              [&](State &state) { return recolour(state, colour, entry); }));
}

bool Toolbox::actsOnShapes() const
{
    const bool showsThem = m_tool.has(Tool::ChosenShapeOptions) || m_tool.has(Tool::DrawsShapes);
    return showsThem && !m_document->state().hasRange()
           && !edits::chosenShapes(m_document->state()).isEmpty();
}

Tool Toolbox::toolFor(const Pointer &pointer) const
{
    return toolForPress(m_chosenTool, m_settings, m_document->state(), pointer);
}

void Toolbox::press(const Pointer &pointer)
{
    previewShiftLine({});
    if (!m_gesture) {
        m_snap = {};
        m_gesture = grabHandle(pointer);
    }
    if (!m_gesture) {
        setLastShape({});
        const Tool tool = toolFor(pointer);
        m_stepText = tool.has(Tool::ChosenShapeOptions) ? Tr::tr("Edit Shape") : tool.name;
        m_gestureInk = m_settings.ink;
        const State &state = m_document->state();
        m_gestureEdges = edgesFor(m_settings, state);
        if (allows(tool.checkUsable(state)))
            m_gesture = beginGesture(tool, pointer);
        else
            m_needsPixelLayer = tool.has(Tool::PicksWithAlt) && edits::checkShapesEditable(state);
    }
    if (m_gesture)
        m_gesture->press(m_snap(pointer));
    move(pointer);
}

std::unique_ptr<Gesture> Toolbox::grabHandle(const Pointer &pointer)
{
    if (m_last) {
        if (std::unique_ptr<Gesture> drag = m_last->grab(*m_document, pointer, m_viewScale))
            return drag;
    }
    if (m_tool.has(Tool::CarriesPixels)) {
        Tool handles = m_tool;
        handles.begin = grabTransformHandle;
        if (std::unique_ptr<Gesture> drag = beginGesture(handles, pointer)) {
            m_stepText = Tr::tr("Transform");
            return drag;
        }
    }
    return grabMirror(*m_document, pointer, m_viewScale);
}

std::unique_ptr<Gesture> Toolbox::beginGesture(const Tool &tool, const Pointer &pointer)
{
    ToolSettings settings = m_settings;
    settings.tool = tool.id;
    if (settings.ramp.isEmpty())
        settings.ramp = edits::allEntries(m_document->state());
    if (pointer.secondary)
        settings.swapColours();
    m_snap = Snap(tool, settings, m_document->sprite(), pointer);
    if (tool.has(Tool::SpreadsFromSeed))
        emit aboutToFill(m_snap(pointer).pixel());
    return tool.begin({
        .document = *m_document,
        .settings = settings,
        .press = m_snap(pointer),
        .takeColour = std::bind_front(&Toolbox::setColour, this, pointer.secondary),
        .takeTile = [this](PlacedTile tile) { set(&ToolSettings::tile, tile); },
        .refuse = [this](const Error &reason) { emit refused(reason.message); },
        .viewScale = m_viewScale,
    });
}

bool Toolbox::allows(const Status &check)
{
    if (!check)
        emit refused(check.error().message);
    return bool(check);
}

void Toolbox::move(const Pointer &pointer)
{
    m_pointer = pointer;
    if (m_gesture) {
        m_gesture->move(m_snap(pointer));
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
    const Tool tool = toolFor(*pointer);
    if (!tool.has(Tool::JoinsWithShift) || !state.anchor || !state.checkEditable())
        return;

    // A pen that hovers has no pressure.
    Pointer pressed = *pointer;
    pressed.pressure = 1;
    const std::unique_ptr<Gesture> line = beginGesture(tool, pressed);
    line->move(m_snap(pressed));
    m_showsShiftLine = true;
}

void Toolbox::release()
{
    if (std::exchange(m_needsPixelLayer, false))
        emit pixelLayerNeeded();
    if (m_gesture && m_gesture->release())
        finish();
    else if (m_gesture && m_tool.has(Tool::TextOptions))
        emit textWanted();
    emit guidesChanged();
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
    gesture->finish();

    const std::optional<DrawnShape> shape = gesture->shape();
    if (m_last && shape) {
        LastShape adjusted = *m_last;
        adjusted.shape = *shape;
        m_document->amend();
        setLastShape(adjusted);
        return;
    }
    const bool madeStep = m_document->commit(m_stepText);
    if (madeStep && m_tool.has(Tool::PicksWithAlt))
        allows(edits::checkRoomForTiles(m_document->state()));
    if (madeStep && shape)
        setLastShape(LastShape{*shape, m_gestureInk, shape->points.size() - 1, m_gestureEdges});
    if (const QList<DrawnShape> edited = edits::chosenShapes(m_document->state());
        madeStep && !shape && edited.size() == 1)
        emit shapeDrawn(edited.front().withTurnApplied());
}

void Toolbox::confirm()
{
    if (m_gesture)
        finish();
    else if (m_last)
        setLastShape({});
    else
        edit(Tr::tr("Deselect"), edits::deselect);
}

void Toolbox::cancel()
{
    if (std::exchange(m_gesture, nullptr)) {
        m_document->rollback();
        emit statusChanged({});
        emit guidesChanged();
    } else if (edits::activeFloating(m_document->state())) {
        edit(Tr::tr("Cancel Transformation"), edits::cancelFloating);
    } else if (!m_last && actsOnShapes()) {
        edit(Tr::tr("Deselect"), [](State &state) { state.shapes.clear(); });
    } else if (!m_last) {
        edit(Tr::tr("Deselect"), edits::deselect);
    }
    setLastShape({});
}

void Toolbox::stamp(const Region &pixels)
{
    finish();
    if (!allows(m_document->state().checkEditable()))
        return;
    Stroke stroke(*m_document, m_document->state(),
                  {.colour = m_settings.primary, .entry = m_settings.primaryEntry}, Ink::Blend);
    stroke.update(pixels.clippedTo(stroke.canvas()), {});
    m_document->commit(Tr::tr("Stamp"));
}

void Toolbox::setShapePoints(const QList<Point> &points)
{
    if (!m_last || m_gesture || points.size() != m_last->shape.points.size()
        || points == m_last->shape.points)
        return;
    DrawnShape shape = m_last->shape;
    shape.points = points;
    adjustLastShape(shape);
}

void Toolbox::adjustLastShape(const DrawnShape &shape)
{
    LastShape last = *m_last;
    last.shape = shape;
    last.redraw(*m_document);
    m_document->amend();
    setLastShape(last);
    emit shapeDrawn(last.shape);
}

bool Toolbox::nudge(Point by, bool shifted)
{
    if (m_gesture)
        return true;
    if (m_last) {
        adjustLastShape(m_last->nudged(by, shifted));
        return true;
    }
    const int stride = shifted ? 8 : 1;
    const Point offset{by.x * stride, by.y * stride};
    if (m_tool.has(Tool::ChosenShapeOptions) && actsOnShapes()) {
        allows(m_document->adjust(
            Tr::tr("Move"), [offset](State &state) { return edits::moveShapes(state, offset); }));
        return true;
    }
    if (m_document->state().selection.isEmpty())
        return false;
    edit(Tr::tr("Move"), [offset](State &state) { return edits::movePixels(state, offset); });
    return true;
}

void Toolbox::edit(const QString &text, const Edit &change)
{
    allows(m_document->edit(text, change));
}

void Toolbox::setLastShape(std::optional<LastShape> last)
{
    if (!m_last && !last)
        return;
    m_last = std::move(last);
    emit lastShapeChanged();
    emit guidesChanged();
}

Guides Toolbox::guides() const
{
    const State &state = m_document->state();
    GuideContext context{state, m_settings, m_pointer, m_viewScale};
    if (m_last)
        context.lastShape = &m_last->shape;
    if (m_pointer)
        context.cursor = brushCursor(toolFor(*m_pointer), m_settings, state.sprite, *m_pointer);
    return guidesOf(m_tool, context, m_gesture.get());
}

} // namespace octant
