#include "tools/stroke.h"

#include "document/blend.h"

namespace octant {

Stroke::Stroke(Document &document, std::optional<QRgb> colour)
    : m_document(document), m_colour(colour), m_before(document.state()), m_firm(m_before.pixels())
{}

void Stroke::update(const Region &firm, const Region &tentative)
{
    ink(m_firm, firm);
    Bitmap pixels = m_firm;
    ink(pixels, tentative);

    State state = m_before;
    state.setPixels(pixels);
    m_document.preview(state, firm.united(tentative).united(m_tentative));
    m_tentative = tentative;
}

void Stroke::ink(Bitmap &pixels, const Region &region) const
{
    pixels.modify(region, [this](Point at, std::span<QRgb> run) {
        for (QRgb &pixel : run) {
            pixel = m_colour ? over(m_before.pixels().pixel(at), *m_colour) : 0;
            ++at.x;
        }
    });
}

} // namespace octant
