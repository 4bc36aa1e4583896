#include "formats/codecs/gif.h"

#include "document/quantise.h"
#include "support/tr.h"

#include <gif_lib.h>

#include <bit>

namespace octant {
namespace {

// A frame as GIF can hold it: each pixel opaque or not there at all, in up to 256 colours.
struct IndexedFrame
{
    IndexedFrame(QImage picture, QStringList &losses)
    {
        ColourCensus census;
        bool hasHoles = false;
        bool wasTranslucent = false;
        for (int y = 0; y < picture.height(); ++y) {
            for (QRgb &pixel : writableRowOf(picture, y)) {
                wasTranslucent = wasTranslucent || qAlpha(pixel) % 255 != 0;
                pixel = qAlpha(pixel) < 128 ? 0 : withAlpha(pixel, 255);
                hasHoles = hasHoles || pixel == 0;
            }
            census.add(rowOf(picture, y));
        }
        palette = census.palette(hasHoles ? 255 : 256);
        if (wasTranslucent)
            losses << Tr::tr(
                "GIF has no translucency: pixels under half opacity became transparent, and the rest opaque.");
        if (palette.size() < census.size())
            losses << Tr::tr("GIF has 256 colours a frame, so the nearest were used.");

        // Some viewers clear a frame to transparent only if it has such an index, used or not.
        transparent = palette.size() < 256 ? int(palette.size()) : NO_TRANSPARENT_COLOR;
        NearestColour nearest(palette);
        for (int y = 0; y < picture.height(); ++y) {
            for (const QRgb pixel : rowOf(picture, y))
                indices.push_back(GifPixelType(pixel == 0 ? transparent : nearest.indexOf(pixel)));
        }
    }

    using ColourMap = std::unique_ptr<ColorMapObject, decltype(&GifFreeMapObject)>;

    ColourMap colourMap() const
    {
        std::vector<GifColorType> colours(
            std::clamp<std::size_t>(std::bit_ceil(std::size_t(palette.size()) + 1), 2, 256));
        std::ranges::transform(palette, colours.begin(), [](QRgb rgb) {
            return GifColorType{GifByteType(qRed(rgb)), GifByteType(qGreen(rgb)),
                                GifByteType(qBlue(rgb))};
        });
        return {GifMakeMapObject(int(colours.size()), colours.data()), GifFreeMapObject};
    }

    Palette palette;
    int transparent;
    std::vector<GifPixelType> indices;
};

bool putScreen(GifFileType *file, const Animation &animation, const IndexedFrame &first)
{
    EGifSetGifVersion(file, true);
    if (EGifPutScreenDesc(file, animation.size.width(), animation.size.height(), 8,
                          std::max(first.transparent, 0), first.colourMap().get())
        != GIF_OK)
        return false;
    constexpr std::array<GifByteType, 3> Forever{1, 0, 0};
    return animation.durations.size() == 1
           || (EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) == GIF_OK
               && EGifPutExtensionBlock(file, 11, "NETSCAPE2.0") == GIF_OK
               && EGifPutExtensionBlock(file, int(Forever.size()), Forever.data()) == GIF_OK
               && EGifPutExtensionTrailer(file) == GIF_OK);
}

bool putFrame(GifFileType *file, QSize size, IndexedFrame &frame, int hundredths,
              bool needsOwnColours)
{
    const GraphicsControlBlock control{DISPOSE_BACKGROUND, false, hundredths, frame.transparent};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    return EGifPutExtension(file, GRAPHICS_EXT_FUNC_CODE, int(extension.size()), extension.data())
               == GIF_OK
           && EGifPutImageDesc(file, 0, 0, size.width(), size.height(), false,
                               needsOwnColours ? frame.colourMap().get() : nullptr)
                  == GIF_OK
           && EGifPutLine(file, frame.indices.data(), int(frame.indices.size())) == GIF_OK;
}

} // namespace

Result<QByteArray> writeGif(const Animation &animation, QStringList &losses, Progress &progress)
{
    QByteArray bytes;
    const auto append = [](GifFileType *to, const GifByteType *data, int size) {
        static_cast<QByteArray *>(to->UserData)->append(reinterpret_cast<const char *>(data), size);
        return size;
    };
    const auto close = [](GifFileType *done) { EGifCloseFile(done, nullptr); };
    std::unique_ptr<GifFileType, decltype(close)> file(EGifOpen(&bytes, append, nullptr), close);
    if (!file)
        throw std::bad_alloc();

    Palette global;
    for (int index = 0; index < animation.durations.size(); ++index) {
        if (!progress.report(index, animation.durations.size()))
            return cancelled();
        IndexedFrame frame(animation.frame(index), losses);
        global = index == 0 ? frame.palette : global;
        // Browsers slow a delay under two hundredths down to ten.
        const int hundredths = std::max(qRound(animation.durations[index] / 10.0), 2);
        if (10 * hundredths != animation.durations[index] && animation.durations.size() > 1)
            losses << Tr::tr(
                "GIF counts in hundredths of a second, from two up, so durations were rounded.");
        losses.removeDuplicates();
        if ((index == 0 && !putScreen(file.get(), animation, frame))
            || !putFrame(file.get(), animation.size, frame, hundredths, frame.palette != global))
            return Error{GifErrorString(file->Error)};
    }
    file.reset();
    return bytes;
}

} // namespace octant
