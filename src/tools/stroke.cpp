#include "tools/stroke.h"

#include "tools/symmetry.h"

namespace octant {
namespace {

bool isInPattern(Dither dither, Point pixel)
{
    const bool evenX = pixel.x % 2 == 0;
    const bool evenY = pixel.y % 2 == 0;
    switch (dither) {
    case Dither::ThreeQuarters: return evenX || evenY;
    case Dither::Half: return evenX == evenY;
    case Dither::Quarter: return evenX && evenY;
    case Dither::Eighth: return evenY && (pixel.x + pixel.y) % 4 == 0;
    case Dither::Rows: return evenY;
    case Dither::Columns: return evenX;
    case Dither::Solid: break;
    }
    return true;
}

QRgb inked(QRgb before, QRgb colour, Ink ink)
{
    switch (ink) {
    case Ink::Replace: return colour;
    case Ink::LockAlpha:
        return qAlpha(before) == 0
                   ? before
                   : withAlpha(over(withAlpha(before, 255), colour), qAlpha(before));
    case Ink::Erase: return 0;
    case Ink::Blend: break;
    }
    // As in other editors, painting with no colour at all erases.
    return qAlpha(colour) == 0 ? 0 : over(before, colour);
}

} // namespace

Stroke::Stroke(Document &document, const State &before, const ToolSettings &settings)
    : m_document(document), m_settings(settings), m_before(before), m_firm(before.pixels()),
      m_tentative(document.state().pixels().changesFrom(m_firm).clippedTo(before.sprite.bounds()))
{}

Rect Stroke::clip() const
{
    return m_settings.tiled || m_settings.mirrors()
               ? Rect::everything()
               : m_before.sprite.bounds().grown(m_settings.brushSize);
}

void Stroke::update(const Region &firm, const Region &tentative)
{
    const auto placed = [this](const Region &region) {
        return m_before.masked(spread(region, m_settings, m_before.sprite.bounds()));
    };
    const Region added = placed(firm);
    const Region shown = placed(tentative);
    ink(m_firm, added);
    Bitmap pixels = m_firm;
    ink(pixels, shown);

    State state = m_before;
    state.setPixels(pixels);
    m_document.preview(state, added.united(shown).united(std::exchange(m_tentative, shown)));
}

void Stroke::ink(Bitmap &pixels, const Region &region) const
{
    const QRgb colour = m_settings.primary;
    const bool ignoresBefore = m_settings.ink == Ink::Replace || m_settings.ink == Ink::Erase
                               || (m_settings.ink == Ink::Blend && qAlpha(colour) == 255);
    if (ignoresBefore && m_settings.dither == Dither::Solid)
        return pixels.fill(region, inked(0, colour, m_settings.ink));

    pixels.modify(region, [&](Point at, std::span<QRgb> run) {
        m_before.pixels().copyTo(at, run);
        for (QRgb &pixel : run) {
            if (isInPattern(m_settings.dither, {at.x++, at.y}))
                pixel = inked(pixel, colour, m_settings.ink);
        }
    });
}

} // namespace octant
