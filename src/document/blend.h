#pragma once

#include <QRgb>
#include <QStringList>

#include <span>

namespace octant {

/// a · b / 255, rounded.
constexpr int scaled(int a, int b)
{
    const int product = a * b + 128;
    return (product + (product >> 8)) >> 8;
}

constexpr QRgb withAlpha(QRgb colour, int alpha)
{
    return (colour & 0xffffffU) | QRgb(alpha) << 24;
}

/// \a source laid over \a backdrop, in straight alpha. Over nothing, a colour stays as it is.
constexpr QRgb over(QRgb backdrop, QRgb source, int opacity = 255)
{
    const int cover = scaled(qAlpha(source), opacity);
    if (qAlpha(backdrop) == 0 || cover == 255)
        return withAlpha(source, cover);
    const int alpha = cover + qAlpha(backdrop) - scaled(cover, qAlpha(backdrop));
    const auto mix = [&](int under, int above) { return under + (above - under) * cover / alpha; };
    return qRgba(mix(qRed(backdrop), qRed(source)), mix(qGreen(backdrop), qGreen(source)),
                 mix(qBlue(backdrop), qBlue(source)), alpha);
}

/// In the order of their numbers in Aseprite's files.
enum class BlendMode {
    Normal,
    Multiply,
    Screen,
    Overlay,
    Darken,
    Lighten,
    ColourDodge,
    ColourBurn,
    HardLight,
    SoftLight,
    Difference,
    Exclusion,
    Hue,
    Saturation,
    Colour,
    Luminosity,
    Addition,
    Subtract,
    Divide
};

/// The modes' names in files, and for people, in the order of the enumeration.
QStringList blendModeKeys();
QStringList blendModeNames();

/// Whether every pixel is wholly opaque.
bool areOpaque(std::span<const QRgb> pixels);

/// Lays a stretch of pixels over another that is at least as long.
void blend(std::span<QRgb> backdrop, std::span<const QRgb> source, int opacity,
           BlendMode mode = BlendMode::Normal);

} // namespace octant
