#include "document/compositor.h"

#include <atomic>
#include <cstring>
#include <future>
#include <thread>

namespace octant {
namespace {

// A cel, or a group that is blended as one.
struct Sheet
{
    const Bitmap *pixels = nullptr; // null for a group
    const ReferencePicture *reference = nullptr;
    std::vector<Sheet> inside = {};
    int opacity = 255;
    BlendMode mode = BlendMode::Normal;
    int layer = 0;
    int zIndex = 0;

    // Of two at the same height, the one that was raised further to get there is on top.
    std::pair<int, int> order() const { return {layer + zIndex, zIndex}; }

    // Whether an opaque pixel of it hides all that is below.
    bool canHide() const { return opacity == 255 && mode == BlendMode::Normal; }
};

// What shows of the layers from \a first up to \a past, in the order of drawing.
std::vector<Sheet> sheetsOf(const Sprite &sprite, int frame, int first, int past,
                            References references)
{
    std::vector<Sheet> sheets;
    for (int index = first; index < past;) {
        const Layer &layer = sprite.layers[index];
        const Bitmap &pixels = sprite.pixels(index, frame);
        if (layer.visible && layer.blendsAsOne()) {
            sheets.push_back(
                {.inside = sheetsOf(sprite, frame, index + 1, sprite.endOf(index), references),
                 .opacity = layer.opacity,
                 .mode = layer.mode,
                 .layer = index});
        } else if (layer.visible && !pixels.isNull()
                   && (layer.kind != LayerKind::Reference || references == References::Shown)) {
            const auto &reference = layer.cels.content(frame).reference;
            sheets.push_back({.pixels = &pixels,
                              .reference = reference ? &*reference : nullptr,
                              .opacity = scaled(layer.opacity, layer.cels.opacity(frame)),
                              .mode = layer.mode,
                              .layer = index,
                              .zIndex = layer.cels.zIndex(frame)});
        }
        const bool childrenAreDealtWith = !layer.visible || layer.blendsAsOne();
        index = childrenAreDealtWith ? sprite.endOf(index) : index + 1;
    }
    std::ranges::sort(sheets, {}, &Sheet::order);
    return sheets;
}

// Short enough that the tiles it crosses, in all layers, are still in the cache for the next row.
constexpr int StripWidth = 256;

void paintSheets(const std::vector<Sheet> &sheets, const PixelColours &colours, Span span,
                 std::span<QRgb> out)
{
    std::ranges::fill(out, 0);
    for (const Sheet &sheet : sheets) {
        if (sheet.pixels) {
            sheet.pixels->read(span, [&](int x, std::span<const QRgb> pixels) {
                std::array<QRgb, Bitmap::TileSize> lookedUp;
                if (colours.areIndexed()) {
                    std::ranges::transform(pixels, lookedUp.begin(), std::cref(colours));
                    pixels = std::span(lookedUp).first(pixels.size());
                }
                blend(out.subspan(x - span.left), pixels, sheet.opacity, sheet.mode);
            });
        } else {
            std::array<QRgb, StripWidth> group;
            paintSheets(sheet.inside, colours, span, std::span(group).first(out.size()));
            blend(out, std::span(group).first(out.size()), sheet.opacity, sheet.mode);
        }
    }
}

// The same for one pixel, as of a thin line. All sheets are read into \a stack before any is
// blended, so that their cache misses overlap.
QRgb paintedPixel(const std::vector<Sheet> &sheets, const PixelColours &colours, Point at,
                  std::vector<QRgb> &stack)
{
    stack.assign(sheets.size(), 0);
    const Span span{at.y, at.x, at.x};
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        if (sheets[i].pixels)
            sheets[i].pixels->read(span,
                                   [&](int, std::span<const QRgb> run) { stack[i] = run[0]; });
        else
            paintSheets(sheets[i].inside, colours, span, {&stack[i], 1});
    }
    QRgb result = 0;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        const Sheet &sheet = sheets[i];
        const QRgb colour = sheet.pixels && colours.areIndexed() ? colours(stack[i]) : stack[i];
        if (qAlpha(colour) == 255 && sheet.canHide())
            result = colour;
        else if (colour != 0)
            blend({&result, 1}, {&colour, 1}, sheet.opacity, sheet.mode);
    }
    return result;
}

// The same for a whole square, in which it pays to look for a sheet that hides those below it.
void paintSquare(std::span<const Sheet> sheets, const PixelColours &colours, Point corner,
                 Bitmap::Square &out)
{
    Bitmap::Square scratch;
    const auto coloursOf = [&](const Sheet &sheet) -> const Bitmap::Square * {
        if (!sheet.pixels) {
            paintSquare(sheet.inside, colours, corner, scratch);
            return &scratch;
        }
        const Bitmap::Square *values = sheet.pixels->squareAt(corner, scratch);
        if (!values || !colours.areIndexed())
            return values;
        std::ranges::transform(*values, scratch.begin(), std::cref(colours));
        return &scratch;
    };

    std::size_t firstToBlend = sheets.size();
    for (; firstToBlend > 0; --firstToBlend) {
        const Sheet &sheet = sheets[firstToBlend - 1];
        if (!sheet.pixels || !sheet.canHide())
            continue;
        if (const Bitmap::Square *square = coloursOf(sheet); square && areOpaque(*square)) {
            out = *square;
            break;
        }
    }
    if (firstToBlend == 0)
        out.fill(0);
    for (const Sheet &sheet : sheets.subspan(firstToBlend)) {
        if (const Bitmap::Square *square = coloursOf(sheet))
            blend(out, *square, sheet.opacity, sheet.mode);
    }
}

void sampleReference(const ReferencePicture &picture, int magnification, Span span,
                     std::span<QRgb> out)
{
    const QRectF &bounds = picture.bounds;
    const auto sourceOf = [&](int at, double start, double length, int count) {
        return qFloor(((at + 0.5) / magnification - start) * count / length);
    };
    const int y = sourceOf(span.y, bounds.top(), bounds.height(), picture.image.height());
    if (y < 0 || y >= picture.image.height())
        return;
    const auto row = rowOf(picture.image, y);
    for (int at = span.left; at <= span.right; ++at) {
        const int x = sourceOf(at, bounds.left(), bounds.width(), int(row.size()));
        if (x >= 0 && x < std::ssize(row))
            out[at - span.left] = row[x];
    }
}

void sampleBitmap(const Bitmap &bitmap, int magnification, Span span, std::span<QRgb> out)
{
    const Span pixels{floorDiv(span.y, magnification), floorDiv(span.left, magnification),
                      floorDiv(span.right, magnification)};
    bitmap.read(pixels, [&](int x, std::span<const QRgb> run) {
        for (const QRgb pixel : run) {
            const int left = x++ * magnification - span.left;
            std::fill(out.begin() + std::max(left, 0),
                      out.begin() + std::min(left + magnification, int(out.size())), pixel);
        }
    });
}

void paintSheetsMagnified(const std::vector<Sheet> &sheets, const PixelColours &colours,
                          int magnification, Span span, std::span<QRgb> out)
{
    std::ranges::fill(out, 0);
    std::vector<QRgb> row;
    for (const Sheet &sheet : sheets) {
        row.assign(out.size(), 0);
        if (sheet.reference)
            sampleReference(*sheet.reference, magnification, span, row);
        else if (sheet.pixels)
            sampleBitmap(*sheet.pixels, magnification, span, row);
        else
            paintSheetsMagnified(sheet.inside, colours, magnification, span, row);
        if (sheet.pixels && colours.areIndexed())
            std::ranges::transform(row, row.begin(), std::cref(colours));
        blend(out, row, sheet.opacity, sheet.mode);
    }
}

// Notes in \a out the value of the top sheet that has a pixel there.
void stackValues(const std::vector<Sheet> &sheets, int y, std::span<QRgb> out)
{
    for (const Sheet &sheet : sheets) {
        if (!sheet.pixels) {
            stackValues(sheet.inside, y, out);
            continue;
        }
        sheet.pixels->read({y, 0, int(out.size()) - 1}, [&](int x, std::span<const QRgb> pixels) {
            blend(out.subspan(x), pixels, 255);
        });
    }
}

bool showsBackground(const Sprite &sprite)
{
    return sprite.layers.front().background && sprite.layers.front().visible;
}

bool looksAlike(const Layer &a, int frameOfA, const Layer &b, int frameOfB)
{
    const auto looks = [](const Layer &layer, int frame) {
        return std::tuple(layer.visible, layer.opacity, layer.mode, layer.depth, layer.kind,
                          layer.blendsAsOne(), layer.cels.opacity(frame), layer.cels.zIndex(frame));
    };
    return looks(a, frameOfA) == looks(b, frameOfB);
}

} // namespace

void composite(const Sprite &sprite, int frame, const Region &region, QImage &picture,
               References references)
{
    if (region.isEmpty())
        return;
    const std::vector<Sheet> sheets = sheetsOf(sprite, frame, 0, sprite.layerCount(), references);
    const PixelColours colours(sprite);
    QRgb *pixels = writableRowOf(picture, 0).data();
    const qsizetype stride = picture.width();

    // Whole squares go tile by tile, and what is left of the region goes row by row.
    constexpr int Side = Bitmap::TileSize;
    const Region squares = Bitmap().tilesWithin(region);
    RegionBuilder inSquares;
    for (const Span run : squares.spans())
        inSquares.add(Rect::ofSize(int(run.length()) * Side, Side)
                          .translated({run.left * Side, run.y * Side}));
    const Region rest = region.subtracted(inSquares.take());

    const auto paintSquares = [&](int top) {
        Bitmap::Square square;
        for (const Span run : squares.rows(top / Side, top / Side)) {
            for (int left = run.left * Side; left <= run.right * Side; left += Side) {
                paintSquare(sheets, colours, {left, top}, square);
                for (qsizetype y = 0; y < Side; ++y)
                    std::memcpy(pixels + (top + y) * stride + left, &square[y * Side],
                                Side * sizeof(QRgb));
            }
        }
    };
    const auto paintRest = [&](int top) {
        const std::span<const Span> band = rest.rows(top, top + Side - 1);
        if (band.empty())
            return;
        std::vector<QRgb> stack;
        const int right = std::ranges::max(band, {}, &Span::right).right;
        for (int left = std::ranges::min(band, {}, &Span::left).left; left <= right;
             left += StripWidth) {
            for (const Span span : band) {
                const Span part{span.y, std::max(span.left, left),
                                std::min(span.right, left + StripWidth - 1)};
                QRgb *row = pixels + part.y * stride;
                if (constexpr int FewPixels = 3; part.length() > FewPixels) {
                    paintSheets(sheets, colours, part,
                                {row + part.left, std::size_t(part.length())});
                    continue;
                }
                for (int x = part.left; x <= part.right; ++x)
                    row[x] = paintedPixel(sheets, colours, {x, part.y}, stack);
            }
        }
    };

    std::atomic<int> nextTop = region.bounds().top / Side * Side;
    const auto paintBands = [&] {
        for (int top = nextTop.fetch_add(Side); top <= region.bounds().bottom;
             top = nextTop.fetch_add(Side)) {
            paintSquares(top);
            paintRest(top);
        }
    };

    // Each span begins with a cache miss in every layer, which costs as much as dozens of pixels.
    constexpr qint64 WorkWorthAThread = 1 << 19;
    const qint64 work = (region.area() + 32 * std::ssize(region.spans())) * std::ssize(sheets);
    static const qint64 cores = std::max(std::thread::hardware_concurrency(), 1U);
    std::vector<std::future<void>> helpers;
    while (std::ssize(helpers) < std::min(work / WorkWorthAThread, cores - 1)) {
        // Deferred only if no thread can be made, and then there is nothing left for it to do.
        helpers.push_back(std::async(std::launch::async | std::launch::deferred, paintBands));
    }
    paintBands();
    for (std::future<void> &helper : helpers)
        helper.get();
}

Rect fineReferenceBounds(const Sprite &sprite, int frame)
{
    QRect covered;
    for (int index = 0; index < sprite.layerCount(); ++index) {
        const auto &picture = sprite.layers[index].cels.content(frame).reference;
        if (picture && sprite.isShown(index)
            && (picture->image.width() > picture->bounds.width()
                || picture->image.height() > picture->bounds.height()))
            covered |= picture->bounds.toAlignedRect();
    }
    return fromQt(covered).intersected(sprite.bounds());
}

void compositeMagnified(const Sprite &sprite, int frame, int magnification, Span span,
                        std::span<QRgb> out)
{
    paintSheetsMagnified(sheetsOf(sprite, frame, 0, sprite.layerCount(), References::Shown),
                         PixelColours(sprite), magnification, span, out);
}

QImage flatten(const Sprite &sprite, int frame)
{
    QImage picture = blankImage(sprite.size);
    composite(sprite, frame, Region(sprite.bounds()), picture);
    return picture;
}

std::optional<QImage> flattenIndexed(const Sprite &sprite, int frame)
{
    Q_ASSERT(sprite.mode == ColourMode::Indexed);
    const QImage blended = flatten(sprite, frame);
    const std::vector<Sheet> sheets =
        sheetsOf(sprite, frame, 0, sprite.layerCount(), References::Hidden);
    QImage picture(sprite.size, QImage::Format_Indexed8);
    if (picture.isNull())
        throw std::bad_alloc();

    Palette table = sprite.palette.mid(0, IndexCount);
    const auto makeRoomFor = [&](int index) {
        table.resize(std::max<qsizetype>(table.size(), index + 1));
    };
    std::optional<int> hole;
    const auto useForHoles = [&](std::optional<int> index) {
        hole = index;
        if (hole) {
            makeRoomFor(*hole);
            table[*hole] = withAlpha(table[*hole], 0);
        }
    };
    if (!showsBackground(sprite))
        useForHoles(sprite.transparentIndex);

    const PixelColours colours(sprite);
    std::vector<QRgb> values(sprite.size.width());
    for (int y = 0; y < picture.height(); ++y) {
        std::ranges::fill(values, 0);
        stackValues(sheets, y, values);
        uchar *out = picture.scanLine(y);
        for (int x = 0; x < picture.width(); ++x) {
            const QRgb shown = rowOf(blended, y)[x];
            std::optional<int> index = indexOfPixel(values[x]);
            const bool isTopColour =
                index && (colours(values[x]) == shown || qAlpha(colours(values[x]) | shown) == 0);
            if (!isTopColour && qAlpha(shown) == 0) {
                if (!hole && !showsBackground(sprite))
                    useForHoles(indexForHoles(sprite));
                index = hole;
            } else if (!isTopColour) {
                index =
                    table.contains(shown) ? std::optional(int(table.indexOf(shown))) : std::nullopt;
            }
            if (!index)
                return {};
            makeRoomFor(*index);
            out[x] = uchar(*index);
        }
    }
    picture.setColorTable(table);
    return picture;
}

Region visibleChanges(const Sprite &before, int frameBefore, const Sprite &after, int frameAfter)
{
    if (before.size != after.size || before.layerCount() != after.layerCount())
        return Region(after.bounds());
    if (before.mode != after.mode
        || (after.mode == ColourMode::Indexed && before.palette != after.palette))
        return Region(after.bounds());
    Region changes;
    for (int i = 0; i < after.layerCount(); ++i) {
        if (!looksAlike(before.layers[i], frameBefore, after.layers[i], frameAfter))
            return Region(after.bounds());
        changes =
            changes.united(after.pixels(i, frameAfter).changesFrom(before.pixels(i, frameBefore)));
    }
    return changes.clippedTo(after.bounds());
}

} // namespace octant
