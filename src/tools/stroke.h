#pragma once

#include "document/document.h"
#include "tools/settings.h"

namespace octant {

/// Inks coverage into the current cel with the primary colour, as a preview. Each pixel is inked
/// from its colour before the stroke, so it is blended once however often it is covered.
class Stroke
{
public:
    /// Begins from \a before, which is what the document shows unless a step is being amended.
    Stroke(Document &document, const State &before, const ToolSettings &settings);

    const ToolSettings &settings() const { return m_settings; }

    /// The part of a path that can affect the canvas, allowing for brush, mirrors and tiling.
    Rect clip() const;

    /// Adds \a firm for good, and shows \a tentative in place of the last tentative coverage.
    /// Both are mirrored, wrapped and masked here.
    void update(const Region &firm, const Region &tentative);

    /// Where a Shift-click will draw from. It takes effect with the next update().
    void setAnchor(Point anchor) { m_before.anchor = anchor; }

private:
    void ink(Bitmap &pixels, const Region &region) const;

    Document &m_document;
    ToolSettings m_settings;
    State m_before;
    Bitmap m_firm;
    Region m_tentative;
};

} // namespace octant
