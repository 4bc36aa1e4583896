#pragma once

#include "document/document.h"
#include "document/selectionedits.h"
#include "tools/gesture.h"

namespace octant {

/// The marquee, the lasso and the wand.
class SelectGesture : public Gesture
{
public:
    SelectGesture(Document &document, const ToolSettings &settings, const Pointer &press);

    /// The mode of the settings, unless the press had keys or the right button for another.
    static SelectMode modeOf(const ToolSettings &settings, const Pointer &press);

    void move(const Pointer &pointer) override;
    QString status() const override;

private:
    Region picked() const;

    Document &m_document;
    ToolSettings m_settings;
    SelectMode m_mode;
    State m_before;
    std::vector<Point> m_path;
    Rect m_box;
};

/// Drags the selected pixels, or the whole cel. Ctrl at the press leaves a copy, and Shift keeps
/// to one axis.
class MoveGesture : public Gesture
{
public:
    MoveGesture(Document &document, const Pointer &press);

    void move(const Pointer &pointer) override;
    QString status() const override;

private:
    Document &m_document;
    State m_before;
    Point m_start;
    Point m_offset;
    Original m_original;
};

} // namespace octant
