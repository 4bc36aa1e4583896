#include "document/pixelops.h"

namespace octant {
void forEachBand(const Region &region, ProgressShare progress,
                 const std::function<void(const Region &band)> &visit)
{
    constexpr int Rows = 4 * Bitmap::TileSize;
    const Rect box = region.bounds();
    for (int top = box.top; top <= box.bottom && progress.report(top - box.top, box.height());
         top += Rows)
        visit(region.clippedTo({box.left, top, box.right, top + Rows - 1}));
}

void forEachRun(const Bitmap &pixels, const std::function<void(std::span<const QRgb>)> &visit)
{
    const Region stored = pixels.storedRegion();
    for (const Span span : stored.spans())
        pixels.read(span, [&](int, std::span<const QRgb> run) { visit(run); });
}

QList<Rect> boxesOf(const Region &region)
{
    const auto sameColumns = [](Span a, Span b) { return a.left == b.left && a.right == b.right; };
    QList<Rect> boxes;
    for (int top = region.bounds().top; top <= region.bounds().bottom;) {
        const std::span<const Span> row = region.rows(top, top);
        int bottom = top;
        while (!row.empty()
               && std::ranges::equal(row, region.rows(bottom + 1, bottom + 1), sameColumns))
            ++bottom;
        for (const Span span : row)
            boxes.append({span.left, top, span.right, bottom});
        top = bottom + 1;
    }
    return boxes;
}

QImage thumbnailOf(const Bitmap &pixels, const PixelColours &colourOf, QSize canvas, QSize size)
{
    // Each pixel takes the most opaque of the samples that fall in it.
    const QSize samples = canvas.boundedTo(size * 6).expandedTo(size);
    const auto middle = [](int sample, int count, int length) {
        return (2 * sample + 1) * length / (2 * count);
    };
    QImage image = blankImage(size);
    for (int y = 0; y < samples.height(); ++y) {
        const auto row = writableRowOf(image, middle(y, samples.height(), size.height()));
        const int sourceY = middle(y, samples.height(), canvas.height());
        for (int x = 0; x < samples.width(); ++x) {
            const QRgb sample =
                colourOf(pixels.pixel({middle(x, samples.width(), canvas.width()), sourceY}));
            QRgb &kept = row[middle(x, samples.width(), size.width())];
            kept = qAlpha(sample) > qAlpha(kept) ? sample : kept;
        }
    }
    return image;
}

QImage opaqueIfBlank(QImage image)
{
    if (image.format() == QImage::Format_ARGB32 && Bitmap(image).bounds().isEmpty()) {
        for (int y = 0; y < image.height(); ++y)
            std::ranges::for_each(writableRowOf(image, y),
                                  [](QRgb &pixel) { pixel = withAlpha(pixel, 255); });
    }
    return image;
}

Bitmap cutOut(const Bitmap &pixels, const Region &region)
{
    return patched({}, pixels, region.intersected(pixels.storedRegion()));
}

Bitmap patched(Bitmap pixels, const Bitmap &source, const Region &region)
{
    pixels.modify(region, [&](Point at, std::span<QRgb> run) { source.copyTo(at, run); });
    return pixels;
}

Bitmap blended(Bitmap under, const Bitmap &above, int opacity, BlendMode mode)
{
    under.modify(above.storedRegion(), [&](Point at, std::span<QRgb> run) {
        std::array<QRgb, Bitmap::TileSize> buffer{};
        const auto source = std::span(buffer).first(run.size());
        above.copyTo(at, source);
        blend(run, source, opacity, mode);
    });
    return under;
}

Bitmap recoloured(const Bitmap &pixels, const std::function<QRgb(QRgb)> &replace,
                  ProgressShare progress)
{
    const auto replaced = [&](QRgb pixel) { return qAlpha(pixel) == 0 ? pixel : replace(pixel); };
    const auto changes = [&](QRgb pixel) { return replaced(pixel) != pixel; };

    Bitmap result = pixels;
    forEachBand(pixels.storedRegion(), progress, [&](const Region &band) {
        RegionBuilder changing;
        for (const Span span : band.spans()) {
            pixels.read(span, [&](int x, std::span<const QRgb> run) {
                if (std::ranges::any_of(run, changes))
                    changing.add(Span{span.y, x, x + int(run.size()) - 1});
            });
        }
        result.modify(changing.take(), [&](Point, std::span<QRgb> run) {
            std::ranges::transform(run, run.begin(), replaced);
        });
    });
    return result;
}

Region alike(const Bitmap &pixels, Rect box, QRgb colour, int tolerance)
{
    const auto matches = [=](QRgb pixel) {
        if (pixel == colour || qAlpha(pixel | colour) == 0)
            return true;
        // A transparent pixel has no colour to be near.
        const int hue = qAlpha(pixel) == 0 || qAlpha(colour) == 0
                            ? 0
                            : std::max({std::abs(qRed(pixel) - qRed(colour)),
                                        std::abs(qGreen(pixel) - qGreen(colour)),
                                        std::abs(qBlue(pixel) - qBlue(colour))});
        return std::max(hue, std::abs(qAlpha(pixel) - qAlpha(colour))) <= tolerance;
    };
    RegionBuilder found;
    const bool holesMatch = matches(0);
    for (int y = box.top; y <= box.bottom; ++y) {
        int unread = box.left;
        const auto addHoleBefore = [&](int x) {
            if (holesMatch && unread < x)
                found.add(Span{y, unread, x - 1});
        };
        pixels.read({y, box.left, box.right}, [&](int x, std::span<const QRgb> run) {
            addHoleBefore(x);
            unread = x + int(run.size());
            // Most runs are of one colour, and one test does for the whole of such a run.
            if (std::equal(run.data() + 1, run.data() + run.size(), run.data())) {
                if (matches(run.front()))
                    found.add(Span{y, x, unread - 1});
                return;
            }
            for (auto first = std::ranges::find_if(run, matches); first != run.end();) {
                const auto past = std::find_if_not(first, run.end(), matches);
                found.add(Span{y, x + int(first - run.begin()), x + int(past - run.begin()) - 1});
                first = std::find_if(past, run.end(), matches);
            }
        });
        addHoleBefore(box.right + 1);
    }
    return found.take();
}

} // namespace octant
