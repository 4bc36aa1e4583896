#include "tools/selectgestures.h"

#include "tools/area.h"

namespace octant {

SelectGesture::SelectGesture(Document &document, const ToolSettings &settings, const Pointer &press)
    : m_document(document), m_settings(settings), m_mode(modeOf(settings, press)),
      m_before(document.state())
{}

SelectMode SelectGesture::modeOf(const ToolSettings &settings, const Pointer &press)
{
    if (press.secondary || press.holds(Qt::AltModifier))
        return SelectMode::Subtract;
    if (press.holds(Qt::ShiftModifier))
        return press.holds(Qt::ControlModifier) ? SelectMode::Intersect : SelectMode::Add;
    return settings.selectMode;
}

Region SelectGesture::picked() const
{
    const Rect canvas = m_before.sprite.bounds();
    if (m_settings.tool == Tool::Wand)
        return areaAt(m_before, m_path.front(),
                      {.contiguous = m_settings.contiguous,
                       .tolerance = m_settings.tolerance,
                       .tiled = m_settings.tiled});
    // A plain click deselects.
    if (m_path.size() == 1 && m_mode == SelectMode::Replace)
        return {};
    if (m_settings.tool == Tool::Lasso)
        return filled(Polygon{m_path}, canvas);
    return Region(Rect::spanning(m_path.front(), m_path.back()).intersected(canvas));
}

void SelectGesture::move(const Pointer &pointer)
{
    const Point pixel = pointer.pixel();
    if (!m_path.empty() && (pixel == m_path.back() || m_settings.tool == Tool::Wand))
        return;
    if (pointer.carrying && !m_path.empty())
        std::ranges::transform(m_path, m_path.begin(),
                               [by = pixel - m_path.back()](Point p) { return p + by; });
    else
        m_path.push_back(pixel);

    const Region region = picked();
    const Region &old = m_before.selection;
    State state = m_before;
    switch (m_mode) {
    case SelectMode::Replace: state.select(region); break;
    case SelectMode::Add: state.select(old.united(region)); break;
    case SelectMode::Subtract: state.select(old.subtracted(region)); break;
    case SelectMode::Intersect: state.select(old.intersected(region)); break;
    }
    m_box = region.bounds();
    m_document.preview(state, Region());
}

QString SelectGesture::status() const
{
    return QString("%1×%2").arg(m_box.width()).arg(m_box.height());
}

MoveGesture::MoveGesture(Document &document, const Pointer &press)
    : m_document(document), m_before(document.state()), m_start(press.pixel()),
      m_original(press.holds(Qt::ControlModifier) ? Original::Kept : Original::Removed)
{}

void MoveGesture::move(const Pointer &pointer)
{
    Point offset = pointer.pixel() - m_start;
    if (pointer.holds(Qt::ShiftModifier))
        (std::abs(offset.x) < std::abs(offset.y) ? offset.x : offset.y) = 0;
    if (State state = m_before;
        offset != m_offset && (offset == Point() || edits::movePixels(state, offset, m_original))) {
        m_offset = offset;
        m_document.preview(state);
    }
}

QString MoveGesture::status() const
{
    return QString::asprintf("%+d, %+d", m_offset.x, m_offset.y);
}

} // namespace octant
