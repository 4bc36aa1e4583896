#include "formats/exportpixels.h"

#include "support/tr.h"

namespace octant {

QImage enlarged(const QImage &picture, int scale)
{
    if (scale == 1)
        return picture;
    QImage large(picture.size() * scale, picture.format());
    if (large.isNull())
        throw std::bad_alloc();
    large.setColorTable(picture.colorTable());
    const int pixelLength = picture.depth() / 8;
    for (int y = 0; y < large.height(); ++y) {
        const uchar *source = picture.constScanLine(y / scale);
        uchar *out = large.scanLine(y);
        for (int x = 0; x < large.width(); ++x)
            out = std::copy_n(source + x / scale * pixelLength, pixelLength, out);
    }
    return large;
}

bool isOpaque(const QImage &picture)
{
    const QImage colours = picture.convertToFormat(QImage::Format_ARGB32);
    for (int y = 0; y < colours.height(); ++y) {
        if (std::ranges::any_of(rowOf(colours, y), [](QRgb pixel) { return qAlpha(pixel) != 255; }))
            return false;
    }
    return true;
}

QImage onBackground(QImage picture, QRgb background)
{
    if (picture.format() == QImage::Format_Indexed8) {
        for (int index = 0; index < picture.colorCount(); ++index)
            picture.setColor(index, over(background, picture.color(index)));
        return picture;
    }
    for (int y = 0; y < picture.height(); ++y) {
        for (QRgb &pixel : writableRowOf(picture, y))
            pixel = over(background, pixel);
    }
    return picture;
}

std::optional<QRgb> backgroundFor(const Format &format, std::optional<QRgb> wanted,
                                  const std::function<bool()> &hasTransparency, QStringList &losses)
{
    if (format.holds.testFlag(Feature::Transparency) || (!wanted && !hasTransparency()))
        return wanted;
    if (!wanted)
        losses << Tr::tr("%1 has no transparency, so the background is white.").arg(format.name);
    return over(0xffffffff, wanted.value_or(0));
}

QString indicesNotKept()
{
    return Tr::tr(
        "The indices are not kept where blending or transparency needs a colour that the palette lacks.");
}

Result<QByteArray> encodePicture(const Format &format, const QImage &picture, const Sprite &source,
                                 QStringList &losses)
{
    Progress unwatched;
    if (format.writePicture)
        return format.writePicture(picture, source, losses);
    return format.writeAnimation(
        {picture.size(), {Sprite::DefaultDuration}, [&](int) { return picture; }, source}, losses,
        unwatched);
}

} // namespace octant
