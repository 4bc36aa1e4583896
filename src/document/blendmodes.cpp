#include "document/blendmodes.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace octant {
namespace {

// part / whole as a share of 255, at most all of it. Nothing of nothing is nothing.
int shareOf(int part, int whole)
{
    return part == 0 ? 0 : part >= whole ? 255 : (part * 255 + whole / 2) / whole;
}

int softLight(double under, double above)
{
    const double lifted =
        under <= 0.25 ? ((16 * under - 12) * under + 4) * under : std::sqrt(under);
    const double pull = above <= 0.5 ? under * (1 - under) : lifted - under;
    return int(std::lround(255 * (under + (2 * above - 1) * pull)));
}

int mixChannel(int under, int above, BlendMode mode)
{
    using enum BlendMode;
    switch (mode) {
    case Multiply: return scaled(under, above);
    case Screen: return under + above - scaled(under, above);
    case Overlay: return mixChannel(above, under, HardLight);
    case Darken: return std::min(under, above);
    case Lighten: return std::max(under, above);
    case ColourDodge: return shareOf(under, 255 - above);
    case ColourBurn: return 255 - shareOf(255 - under, above);
    case HardLight:
        return above < 128 ? scaled(under, 2 * above) : mixChannel(under, 2 * above - 255, Screen);
    case SoftLight: return softLight(under / 255.0, above / 255.0);
    case Difference: return std::abs(under - above);
    case Exclusion: return under + above - 2 * scaled(under, above);
    case Addition: return std::min(under + above, 255);
    case Subtract: return std::max(under - above, 0);
    case Divide: return shareOf(under, above);
    default: return above;
    }
}

using Channels = std::array<double, 3>;

Channels channelsOf(QRgb colour)
{
    return {qRed(colour) / 255.0, qGreen(colour) / 255.0, qBlue(colour) / 255.0};
}

double luminosityOf(const Channels &colour)
{
    return 0.3 * colour[0] + 0.59 * colour[1] + 0.11 * colour[2];
}

Channels withSaturationOf(Channels colour, const Channels &model)
{
    const auto [low, high] = std::ranges::minmax(colour);
    const double wanted = std::ranges::max(model) - std::ranges::min(model);
    for (double &channel : colour)
        channel = high > low ? (channel - low) * wanted / (high - low) : 0;
    return colour;
}

// What then lies outside the gamut is drawn in toward its grey.
QRgb withLuminosityOf(Channels colour, const Channels &model)
{
    const double shift = luminosityOf(model) - luminosityOf(colour);
    for (double &channel : colour)
        channel += shift;
    const double grey = luminosityOf(colour);
    const auto [low, high] = std::ranges::minmax(colour);
    for (double &channel : colour) {
        if (low < 0 && grey > low)
            channel = grey + (channel - grey) * grey / (grey - low);
        if (high > 1 && high > grey)
            channel = grey + (channel - grey) * (1 - grey) / (high - grey);
    }
    return qRgb(int(255 * colour[0]), int(255 * colour[1]), int(255 * colour[2]));
}

} // namespace

QRgb mixColours(QRgb under, QRgb above, BlendMode mode)
{
    if (mode < BlendMode::Hue || mode > BlendMode::Luminosity) {
        return qRgb(mixChannel(qRed(under), qRed(above), mode),
                    mixChannel(qGreen(under), qGreen(above), mode),
                    mixChannel(qBlue(under), qBlue(above), mode));
    }
    const Channels base = channelsOf(under);
    const Channels top = channelsOf(above);
    switch (mode) {
    case BlendMode::Hue: return withLuminosityOf(withSaturationOf(top, base), base);
    case BlendMode::Saturation: return withLuminosityOf(withSaturationOf(base, top), base);
    case BlendMode::Colour: return withLuminosityOf(top, base);
    default: return withLuminosityOf(base, top);
    }
}

} // namespace octant
