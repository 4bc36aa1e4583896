#include "document/pixelops.h"

namespace octant {
namespace {

Point turnedPoint(Point pixel, Rect box, Turn turn)
{
    const Point near = pixel - box.topLeft();
    const Point far = box.bottomRight() - pixel;
    switch (turn) {
    case Turn::FlipHorizontal: return box.topLeft() + Point{far.x, near.y};
    case Turn::FlipVertical: return box.topLeft() + Point{near.x, far.y};
    case Turn::Clockwise: return box.topLeft() + Point{far.y, near.x};
    case Turn::Anticlockwise: return box.topLeft() + Point{near.y, far.x};
    case Turn::Half: break;
    }
    return box.topLeft() + far;
}

Turn inverseOf(Turn turn)
{
    return turn == Turn::Clockwise       ? Turn::Anticlockwise
           : turn == Turn::Anticlockwise ? Turn::Clockwise
                                         : turn;
}

// Fills in what \a forward makes of each stored stretch, reading through \a backward.
template<typename Forward, typename Backward>
Bitmap resampled(const Bitmap &pixels, Forward forward, Backward backward)
{
    const Region stored = pixels.storedRegion();
    RegionBuilder target;
    // Stored spans come in whole tiles, so one row in each tile's height is enough.
    for (const Span span : stored.spans()) {
        if ((span.y - stored.bounds().top) % Bitmap::TileSize == 0)
            target.add(forward(Rect{span.left, span.y, span.right, span.y + Bitmap::TileSize - 1}));
    }
    Bitmap result;
    result.modify(target.take().clippedTo(forward(pixels.bounds())),
                  [&](Point at, std::span<QRgb> run) {
                      for (QRgb &pixel : run)
                          pixel = pixels.pixel(backward(Point{at.x++, at.y}));
                  });
    return result;
}

} // namespace

Rect turnedBox(Rect box, Turn turn)
{
    return Rect::spanning(turnedPoint(box.topLeft(), box, turn),
                          turnedPoint(box.bottomRight(), box, turn));
}

Bitmap turned(const Bitmap &pixels, Rect box, Turn turn)
{
    const Rect after = turnedBox(box, turn);
    return resampled(
        pixels,
        [&](Rect part) {
            return Rect::spanning(turnedPoint(part.topLeft(), box, turn),
                                  turnedPoint(part.bottomRight(), box, turn));
        },
        [&](Point pixel) { return turnedPoint(pixel, after, inverseOf(turn)); });
}

Region turned(const Region &region, Turn turn)
{
    constexpr QRgb Marked = 0xffffffff;
    Bitmap mask;
    mask.fill(region, Marked);
    return alike(turned(mask, region.bounds(), turn), turnedBox(region.bounds(), turn), Marked, 0);
}

Bitmap rescaled(const Bitmap &pixels, QSize from, QSize to)
{
    // What lies far off the canvas could grow without bound, so one canvas's worth is kept.
    const Rect kept =
        Rect::spanning({-to.width(), -to.height()}, {2 * to.width() - 1, 2 * to.height() - 1});
    const auto middle = [](qint64 value, qint64 length, qint64 other) {
        return int(floorDiv((2 * value + 1) * other, 2 * length));
    };
    const auto map = [&](Point p, QSize a, QSize b) {
        return Point{middle(p.x, a.width(), b.width()), middle(p.y, a.height(), b.height())};
    };
    return resampled(
        pixels,
        [&](Rect part) {
            part = part.intersected(
                           {-from.width(), -from.height(), 2 * from.width(), 2 * from.height()})
                       .grown(1);
            return Rect{map(part.topLeft(), from, to).x, map(part.topLeft(), from, to).y,
                        map(part.bottomRight(), from, to).x, map(part.bottomRight(), from, to).y}
                .intersected(kept);
        },
        [&](Point pixel) { return map(pixel, to, from); });
}

QImage thumbnailOf(const Bitmap &pixels, QSize canvas, QSize size)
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
            const QRgb sample = pixels.pixel({middle(x, samples.width(), canvas.width()), sourceY});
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
    Bitmap part;
    part.modify(region.intersected(pixels.storedRegion()),
                [&](Point at, std::span<QRgb> run) { pixels.copyTo(at, run); });
    return part;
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

Bitmap recoloured(const Bitmap &pixels, const std::function<QRgb(QRgb)> &replace)
{
    const auto replaced = [&](QRgb pixel) { return qAlpha(pixel) == 0 ? pixel : replace(pixel); };
    const Region stored = pixels.storedRegion();
    RegionBuilder changing;
    for (const Span span : stored.spans()) {
        pixels.read(span, [&](int x, std::span<const QRgb> run) {
            if (std::ranges::any_of(run, [&](QRgb pixel) { return replaced(pixel) != pixel; }))
                changing.add(Span{span.y, x, x + int(run.size()) - 1});
        });
    }
    Bitmap result = pixels;
    result.modify(changing.take(), [&](Point, std::span<QRgb> run) {
        std::ranges::transform(run, run.begin(), replaced);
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
    std::vector<QRgb> row(std::max<std::int64_t>(box.width(), 0));
    for (int y = box.top; y <= box.bottom; ++y) {
        pixels.copyTo({box.left, y}, row);
        for (auto first = std::ranges::find_if(row, matches); first != row.end();) {
            const auto past = std::find_if_not(first, row.end(), matches);
            found.add(Span{y, box.left + int(first - row.begin()),
                           box.left + int(past - row.begin()) - 1});
            first = std::find_if(past, row.end(), matches);
        }
    }
    return found.take();
}

} // namespace octant
