#include "document/blend.h"

#include "document/blendmodes.h"
#include "support/tr.h"
#include "support/vectorised.h"

namespace octant {
namespace {

// over() without branches or integer division, so that the compiler can vectorise it. A float
// quotient of numbers this small truncates to the same whole number.
OCTANT_VECTORISED void blendNormal(std::span<QRgb> backdrop, std::span<const QRgb> source,
                                   int opacity)
{
    for (std::size_t i = 0; i < source.size(); ++i) {
        const QRgb under = backdrop[i];
        const QRgb above = source[i];
        const int cover = scaled(qAlpha(above), opacity);
        const int alpha = cover + qAlpha(under) - scaled(cover, qAlpha(under));
        const int nothing = alpha == 0 ? 1 : 0;
        const auto mix = [&](int from, int to) {
            return from + int(float(to - from) * float(cover + nothing) / float(alpha + nothing));
        };
        backdrop[i] = qRgba(mix(qRed(under), qRed(above)), mix(qGreen(under), qGreen(above)),
                            mix(qBlue(under), qBlue(above)), alpha);
    }
}

// Most pixel art is wholly opaque or wholly transparent, pixel by pixel.
OCTANT_VECTORISED bool isAllOrNothing(std::span<const QRgb> pixels)
{
    QRgb partial = 0;
    for (const QRgb pixel : pixels)
        partial |= (qAlpha(pixel) == 255 ? 0 : ~0U) & pixel;
    return partial == 0;
}

OCTANT_VECTORISED void blendAllOrNothing(std::span<QRgb> backdrop, std::span<const QRgb> source)
{
    for (std::size_t i = 0; i < source.size(); ++i)
        backdrop[i] = source[i] | (backdrop[i] & (source[i] == 0 ? ~0U : 0));
}

OCTANT_VECTORISED QRgb commonBits(std::span<const QRgb> pixels)
{
    QRgb common = ~0U;
    for (const QRgb pixel : pixels)
        common &= pixel;
    return common;
}

QRgb between(QRgb from, QRgb to, int share)
{
    const auto mix = [share](int a, int b) { return a + scaled(b - a, share); };
    return qRgba(mix(qRed(from), qRed(to)), mix(qGreen(from), qGreen(to)),
                 mix(qBlue(from), qBlue(to)), qAlpha(from));
}

// A mode shows only as far as there is a backdrop for it to act on. The two steps toward it
// weigh that as Aseprite does, so that its files look the same here.
QRgb blendPixel(QRgb under, QRgb above, int opacity, BlendMode mode)
{
    const QRgb plain = over(under, above, opacity);
    if (qAlpha(under) == 0 || qAlpha(above) == 0)
        return plain;
    const QRgb full =
        over(under, withAlpha(mixColours(under, above, mode), qAlpha(above)), opacity);
    return between(between(plain, full, qAlpha(under)), full,
                   scaled(qAlpha(under), scaled(qAlpha(above), opacity)));
}

} // namespace

QStringList blendModeKeys()
{
    return {"normal",         "multiply",    "screen",     "overlay",        "darken",
            "lighten",        "color_dodge", "color_burn", "hard_light",     "soft_light",
            "difference",     "exclusion",   "hsl_hue",    "hsl_saturation", "hsl_color",
            "hsl_luminosity", "addition",    "subtract",   "divide"};
}

QStringList blendModeNames()
{
    return {
        Tr::tr("Normal"),     Tr::tr("Multiply"),   Tr::tr("Screen"),       Tr::tr("Overlay"),
        Tr::tr("Darken"),     Tr::tr("Lighten"),    Tr::tr("Colour dodge"), Tr::tr("Colour burn"),
        Tr::tr("Hard light"), Tr::tr("Soft light"), Tr::tr("Difference"),   Tr::tr("Exclusion"),
        Tr::tr("Hue"),        Tr::tr("Saturation"), Tr::tr("Colour"),       Tr::tr("Luminosity"),
        Tr::tr("Addition"),   Tr::tr("Subtract"),   Tr::tr("Divide")};
}

bool areOpaque(std::span<const QRgb> pixels)
{
    return qAlpha(commonBits(pixels)) == 255;
}

void blend(std::span<QRgb> backdrop, std::span<const QRgb> source, int opacity, BlendMode mode)
{
    if (mode != BlendMode::Normal) {
        for (std::size_t i = 0; i < source.size(); ++i)
            backdrop[i] = blendPixel(backdrop[i], source[i], opacity, mode);
    } else if (opacity == 255 && isAllOrNothing(source)) {
        blendAllOrNothing(backdrop, source);
    } else {
        blendNormal(backdrop, source, opacity);
    }
}

} // namespace octant
