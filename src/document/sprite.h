#pragma once

#include "document/bitmap.h"
#include "document/palette.h"

#include <QString>

namespace octant {

/// What one layer shows in one frame. Its pixels may reach beyond the canvas.
struct Cel
{
    Bitmap pixels;

    friend bool operator==(const Cel &, const Cel &) = default;
};

struct Layer
{
    QString name;
    bool visible = true;
    int opacity = 255;
    QList<Cel> cels; ///< one for each frame

    friend bool operator==(const Layer &, const Layer &) = default;
};

/// A whole drawing. It is a value, and cheap to copy.
struct Sprite
{
    static constexpr int DefaultDuration = 100;

    QSize size;
    QList<Layer> layers;  ///< from the bottom up
    QList<int> durations; ///< of each frame, in milliseconds
    Palette palette;

    /// A sprite of one layer and one frame.
    static Sprite blank(QSize size, QRgb background = 0);
    static Sprite fromImage(const QImage &image);

    Rect bounds() const { return boxOf(size); }
    int frameCount() const { return int(durations.size()); }
    int layerCount() const { return int(layers.size()); }

    const Cel &cel(int layer, int frame) const { return layers[layer].cels[frame]; }
    void setPixels(int layer, int frame, const Bitmap &pixels);

    friend bool operator==(const Sprite &, const Sprite &) = default;
};

} // namespace octant
