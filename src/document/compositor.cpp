#include "document/compositor.h"

#include <QtConcurrentMap>

namespace octant {
namespace {

// A cel, or a group that is blended as one.
struct Sheet
{
    const Bitmap *pixels;
    std::vector<Sheet> inside;
    int opacity;
    BlendMode mode;
    std::pair<int, int> order;
};

// What shows of the layers from \a first up to \a past, in the order of drawing.
std::vector<Sheet> sheetsOf(const Sprite &sprite, int frame, int first, int past)
{
    std::vector<Sheet> sheets;
    for (int i = first; i < past; ++i) {
        const Layer &layer = sprite.layers[i];
        const Cel &cel = layer.cels[frame];
        if (layer.visible && layer.blendsAsOne())
            sheets.push_back({nullptr,
                              sheetsOf(sprite, frame, i + 1, sprite.endOf(i)),
                              layer.opacity,
                              layer.mode,
                              {i, 0}});
        else if (layer.visible && !cel.pixels.isNull())
            sheets.push_back({&cel.pixels,
                              {},
                              scaled(layer.opacity, cel.opacity),
                              layer.mode,
                              {i + cel.zIndex, cel.zIndex}});
        if (!layer.visible || layer.blendsAsOne())
            i = sprite.endOf(i) - 1;
    }
    std::ranges::sort(sheets, {}, &Sheet::order);
    return sheets;
}

// Short enough that the tiles it crosses, in all layers, are still in the cache for the next row.
constexpr int StripWidth = 256;

void paintSheets(const std::vector<Sheet> &sheets, Span span, std::span<QRgb> out)
{
    std::ranges::fill(out, 0);
    for (const Sheet &sheet : sheets) {
        if (sheet.pixels) {
            sheet.pixels->read(span, [&](int x, std::span<const QRgb> pixels) {
                blend(out.subspan(x - span.left), pixels, sheet.opacity, sheet.mode);
            });
        } else {
            std::array<QRgb, StripWidth> group;
            paintSheets(sheet.inside, span, std::span(group).first(out.size()));
            blend(out, std::span(group).first(out.size()), sheet.opacity, sheet.mode);
        }
    }
}

bool looksAlike(const Layer &a, int frameOfA, const Layer &b, int frameOfB)
{
    const auto looks = [](const Layer &layer, int frame) {
        return std::tuple(layer.visible, layer.opacity, layer.mode, layer.depth,
                          layer.blendsAsOne(), layer.cels[frame].opacity, layer.cels[frame].zIndex);
    };
    return looks(a, frameOfA) == looks(b, frameOfB);
}

} // namespace

void composite(const Sprite &sprite, int frame, const Region &region, QImage &picture)
{
    if (region.isEmpty())
        return;
    const std::vector<Sheet> sheets = sheetsOf(sprite, frame, 0, sprite.layerCount());
    QRgb *pixels = writableRowOf(picture, 0).data();
    const qsizetype stride = picture.width();

    const auto paintBand = [&](int top) {
        const std::span<const Span> band = region.rows(top, top + Bitmap::TileSize - 1);
        if (band.empty())
            return;
        const int right = std::ranges::max(band, {}, &Span::right).right;
        for (int left = std::ranges::min(band, {}, &Span::left).left; left <= right;
             left += StripWidth) {
            for (const Span span : band) {
                const Span part{span.y, std::max(span.left, left),
                                std::min(span.right, left + StripWidth - 1)};
                if (part.length() > 0)
                    paintSheets(sheets, part,
                                {pixels + part.y * stride + part.left, std::size_t(part.length())});
            }
        }
    };

    std::vector<int> tops;
    for (int top = region.bounds().top; top <= region.bounds().bottom; top += Bitmap::TileSize)
        tops.push_back(top);
    // Each span begins with a cache miss in every layer, which costs as much as dozens of pixels.
    constexpr qint64 WorthThreads = 1 << 19;
    if ((region.area() + 32 * std::ssize(region.spans())) * std::ssize(sheets) >= WorthThreads)
        QtConcurrent::blockingMap(tops, paintBand);
    else
        std::ranges::for_each(tops, paintBand);
}

QImage flatten(const Sprite &sprite, int frame)
{
    QImage picture = blankImage(sprite.size);
    composite(sprite, frame, Region(sprite.bounds()), picture);
    return picture;
}

Region visibleChanges(const Sprite &before, int frameBefore, const Sprite &after, int frameAfter)
{
    if (before.size != after.size || before.layerCount() != after.layerCount())
        return Region(after.bounds());
    Region changes;
    for (int i = 0; i < after.layerCount(); ++i) {
        if (!looksAlike(before.layers[i], frameBefore, after.layers[i], frameAfter))
            return Region(after.bounds());
        changes = changes.united(
            after.cel(i, frameAfter).pixels.changesFrom(before.cel(i, frameBefore).pixels));
    }
    return changes.clippedTo(after.bounds());
}

} // namespace octant
