#include "document/sprite.h"

#include "support/tr.h"

#include <QHash>

#include <numeric>

namespace octant {

Sprite Sprite::blank(QSize size, QRgb background)
{
    Layer layer;
    layer.name = Tr::tr("Layer %1").arg(1);
    layer.cels.resize(1);
    if (qAlpha(background) != 0)
        layer.cels[0].pixels.fill(Region(boxOf(size)), background);

    Sprite sprite;
    sprite.size = size;
    sprite.layers = {layer};
    sprite.durations = {DefaultDuration};
    sprite.palette = startingPalette();
    return sprite;
}

Sprite Sprite::fromImage(const QImage &image)
{
    Sprite sprite = blank(image.size());
    sprite.setPixels(0, 0, Bitmap(image));
    if (image.colorCount() > 0)
        sprite.palette = image.colorTable();
    return sprite;
}

void Sprite::setPixels(int layer, int frame, const Bitmap &pixels)
{
    QList<Cel> &cels = layers[layer].cels;
    cels[frame].pixels = pixels;
    if (const int link = cels[frame].link; link != 0) {
        for (Cel &cel : cels)
            cel.pixels = cel.link == link ? pixels : cel.pixels;
    }
}

void Sprite::transformCels(const std::function<Bitmap(const Bitmap &)> &transform)
{
    for (Layer &layer : layers) {
        QHash<int, Bitmap> byLink;
        Bitmap previous;
        Bitmap previousResult;
        for (Cel &cel : layer.cels) {
            if (cel.pixels.isNull())
                continue;
            if (byLink.contains(cel.link))
                previousResult = byLink[cel.link];
            else if (!cel.pixels.isCopyOf(previous))
                previousResult = transform(cel.pixels);
            previous = std::exchange(cel.pixels, previousResult);
            if (cel.link != 0)
                byLink[cel.link] = cel.pixels;
        }
    }
}

int Sprite::parentOf(int layer) const
{
    int parent = layer - 1;
    while (parent >= 0 && layers[parent].depth >= layers[layer].depth)
        --parent;
    return parent;
}

bool Sprite::isNested(int layer) const
{
    const int deepest =
        layer == 0 ? 0 : layers[layer - 1].depth + (layers[layer - 1].isGroup ? 1 : 0);
    return layers[layer].depth >= 0 && layers[layer].depth <= deepest;
}

int Sprite::endOf(int layer) const
{
    int end = layer + 1;
    while (end < layerCount() && layers[end].depth > layers[layer].depth)
        ++end;
    return end;
}

int Sprite::tagAt(int frame) const
{
    int found = -1;
    for (int i = 0; i < tags.size(); ++i) {
        const Tag &tag = tags[i];
        if (tag.from <= frame && frame <= tag.to
            && (found < 0 || tag.to - tag.from < tags[found].to - tags[found].from))
            found = i;
    }
    return found;
}

int Layer::freeLink() const
{
    return std::ranges::max(cels, {}, &Cel::link).link + 1;
}

QList<int> Tag::frames() const
{
    QList<int> order(to - from + 1);
    std::iota(order.begin(), order.end(), from);
    if (direction == Direction::Reverse || direction == Direction::PingPongReverse)
        std::ranges::reverse(order);
    if (direction == Direction::PingPong || direction == Direction::PingPongReverse) {
        for (qsizetype i = order.size() - 2; i > 0; --i)
            order.append(order.at(i));
    }
    return order;
}

} // namespace octant
