#include "tools/toolbox.h"

#include "support/tr.h"
#include "tools/freehandgesture.h"
#include "tools/shapegesture.h"

namespace octant {

void Toolbox::setDocument(Document *document)
{
    finish();
    if (m_document)
        m_document->disconnect(this);
    m_document = document;
    connect(document, &Document::settling, this, &Toolbox::finish);
}

void Toolbox::setSettings(const ToolSettings &settings)
{
    if (std::exchange(m_settings, settings) != settings)
        emit settingsChanged();
}

void Toolbox::press(const Pointer &pointer)
{
    const bool erasing = m_settings.tool == Tool::Eraser;
    const QRgb colour = pointer.secondary ? m_settings.secondary : m_settings.primary;
    const Stroke stroke(*m_document, erasing ? std::nullopt : std::optional(colour));
    if (m_settings.tool == Tool::Line)
        m_gesture = std::make_unique<ShapeGesture>(stroke, pointer.pixel());
    else
        m_gesture = std::make_unique<FreehandGesture>(
            stroke, pointer.pixel(), erasing ? Tr::tr("Eraser") : Tr::tr("Pencil"));
    move(pointer);
}

void Toolbox::move(const Pointer &pointer)
{
    if (!m_gesture)
        return;
    m_gesture->move(pointer);
    if (const std::optional<DrawnFigure> figure = m_gesture->figure())
        emit figureDrawn(*figure);
}

void Toolbox::release(const Pointer &)
{
    finish();
}

void Toolbox::cancel()
{
    if (std::exchange(m_gesture, nullptr))
        m_document->rollback();
}

void Toolbox::stamp(const Region &pixels)
{
    finish();
    Stroke(*m_document, m_settings.primary).update(pixels, {});
    m_document->commit(Tr::tr("Stamp"));
}

void Toolbox::finish()
{
    if (const std::unique_ptr<Gesture> gesture = std::exchange(m_gesture, nullptr))
        m_document->commit(gesture->name());
}

} // namespace octant
