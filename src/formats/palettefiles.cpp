#include "formats/palettefiles.h"

#include "document/limits.h"
#include "document/quantise.h"
#include "formats/codecs/bytes.h"
#include "formats/codecs/png.h"
#include "formats/files.h"
#include "formats/opening.h"
#include "formats/palettetext.h"
#include "support/text.h"
#include "support/tr.h"

#include <QFileInfo>

namespace octant {
namespace {

// 256 colours, then perhaps how many are used and which is transparent, both big-endian.
constexpr int ActColours = 256;
constexpr int ActLength = 3 * ActColours;

Result<Palette> readAct(const QByteArray &bytes)
{
    if (bytes.size() != ActLength && bytes.size() != ActLength + 4)
        return Error{Tr::tr("An Adobe colour table has 768 or 772 bytes, and this has %1.")
                         .arg(bytes.size())};
    ByteReader in(bytes);
    Palette palette(ActColours);
    for (QRgb &colour : palette) {
        const std::array rgb{in.byte(), in.byte(), in.byte()};
        colour = qRgb(rgb[0], rgb[1], rgb[2]);
    }
    const int count = qbswap(in.read<quint16>());
    const int transparent = qbswap(in.read<quint16>());
    if (!in.overran() && transparent < ActColours)
        palette[transparent] = withAlpha(palette[transparent], 0);
    return count > 0 ? palette.mid(0, count) : palette;
}

QByteArray writeAct(const Palette &palette)
{
    ByteWriter out;
    for (int i = 0; i < ActColours; ++i)
        out.byte(qRed(palette.value(i)))
            .byte(qGreen(palette.value(i)))
            .byte(qBlue(palette.value(i)));
    return out.put(qbswap(quint16(palette.size()))).word(0xffff).bytes;
}

// A pixel for each colour. While it can be, the picture is indexed, which keeps repeated colours.
QByteArray writeSwatchPicture(const Palette &palette)
{
    const int width = int(std::min<qsizetype>(palette.size(), 256));
    const bool indexed = palette.size() <= 256;
    QImage picture(width, ceilDiv(int(palette.size()), width),
                   indexed ? QImage::Format_Indexed8 : QImage::Format_ARGB32);
    picture.fill(0);
    if (indexed)
        picture.setColorTable(palette);
    for (int i = 0; i < palette.size(); ++i)
        picture.setPixel(i % width, i / width, indexed ? uint(i) : palette[i]);
    const Result<QByteArray> png = writePng(picture);
    if (!png)
        throw std::bad_alloc();
    return *png;
}

Result<Palette> paletteOfPicture(const QByteArray &bytes)
{
    const Result<Loaded> loaded = decodeSprite(bytes);
    if (!loaded)
        return loaded.error();
    return loaded->hasPalette && !loaded->sprite.palette.isEmpty()
               ? loaded->sprite.palette
               : paletteOf(loaded->sprite, std::numeric_limits<int>::max());
}

Result<Palette> decodeAnyPalette(const QByteArray &bytes, const QString &extension)
{
    if (bytes.startsWith("ASEF"))
        return Error{Tr::tr("It is an Adobe swatch file, which Octant does not read.")};
    // A colour table has no signature, so it is what is left over, unless it is named as one.
    const bool mayBeAct = bytes.size() == ActLength || bytes.size() == ActLength + 4;
    Result<Palette> palette =
        isPicture(bytes) ? paletteOfPicture(bytes) : readPaletteText(decodeText(bytes), extension);
    const bool isText =
        std::ranges::none_of(decodeText(bytes.left(ActLength)), [](QChar c) { return c < u'\t'; });
    return !palette && (extension == "act" || (mayBeAct && !isText && !isPicture(bytes)))
               ? readAct(bytes)
               : palette;
}

} // namespace

QList<PaletteFormat> paletteFormats()
{
    return {{"GIMP", "gpl", true, limits::Colours, writeGimpPalette},
            {"JASC", "pal", false, limits::Colours, writeJascPalette},
            {"Hex", "hex", false, limits::Colours, writeHexPalette},
            {"Paint.NET", "txt", true, limits::Colours, writePaintNetPalette},
            {"Adobe", "act", false, ActColours, writeAct},
            {"PNG", "png", true, limits::Colours, writeSwatchPicture}};
}

Result<Palette> decodePalette(const QByteArray &bytes, const QString &extension)
{
    Result<Palette> palette = decodeAnyPalette(bytes, extension);
    if (palette && palette->isEmpty())
        return Error{Tr::tr("It has no colours.")};
    const Status fits = limits::checkColours(palette ? palette->size() : 0);
    return fits ? palette : fits.error();
}

Result<Palette> openPalette(const QString &path)
{
    // A picture may be larger than a palette file.
    QFile file(path);
    const bool picture =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && isPicture(file.read(64));
    const Result<QByteArray> bytes = readFile(path, picture ? limits::DecodedBytes : TextFileLimit);
    if (!bytes)
        return bytes.error();
    const Result<Palette> palette = decodePalette(*bytes, QFileInfo(path).suffix().toLower());
    return palette ? palette : cannotRead(path, palette.error().message);
}

Result<QStringList> savePalette(const Palette &palette, const QString &path)
{
    const QList<PaletteFormat> formats = paletteFormats();
    const auto format =
        std::ranges::find(formats, QFileInfo(path).suffix().toLower(), &PaletteFormat::extension);
    if (format == formats.end())
        return cannotWrite(
            path, Tr::tr("Its name must end in one of %1.").arg(".gpl .pal .hex .txt .act .png"));
    if (palette.isEmpty())
        return cannotWrite(path, Tr::tr("The palette has no colours."));
    if (palette.size() > format->mostColours)
        return cannotWrite(path, Tr::tr("That format holds %1 colours, and the palette has %2.")
                                     .arg(format->mostColours)
                                     .arg(palette.size()));

    QStringList losses;
    if (!format->holdsAlpha
        && std::ranges::any_of(palette, [](QRgb colour) { return qAlpha(colour) != 255; }))
        losses << Tr::tr("That format has no alpha, so every colour is opaque.");
    const Status status = writeFile(path, format->write(palette));
    return status ? Result(losses) : status.error();
}

} // namespace octant
