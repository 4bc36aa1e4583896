#include "document/sprite.h"

#include "support/tr.h"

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
    layers[layer].cels[frame].pixels = pixels;
}

} // namespace octant
