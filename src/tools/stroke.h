#pragma once

#include "document/document.h"

namespace octant {

/// Inks coverage into the current cel, as a preview. Each pixel is inked from its colour before
/// the stroke, so it is blended once however often it is covered.
class Stroke
{
public:
    /// Without a colour, the stroke erases.
    Stroke(Document &document, std::optional<QRgb> colour);

    Rect clip() const { return m_before.sprite.bounds(); }

    /// Adds \a firm for good, and shows \a tentative in place of the last tentative coverage.
    void update(const Region &firm, const Region &tentative);

private:
    void ink(Bitmap &pixels, const Region &region) const;

    Document &m_document;
    std::optional<QRgb> m_colour;
    State m_before;
    Bitmap m_firm;
    Region m_tentative;
};

} // namespace octant
