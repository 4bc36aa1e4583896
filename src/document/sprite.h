#pragma once

#include "document/bitmap.h"
#include "document/blend.h"
#include "document/palette.h"

#include <QString>

#include <functional>

namespace octant {

/// What one layer shows in one frame. Its pixels may reach beyond the canvas.
struct Cel
{
    Bitmap pixels;
    int opacity = 255;
    int zIndex = 0; ///< how many layers higher it is drawn
    int link = 0;   ///< cels of a layer with the same number, other than 0, share their pixels

    friend bool operator==(const Cel &, const Cel &) = default;
};

struct Layer
{
    QString name;
    bool isGroup = false;
    int depth = 0; ///< how many groups it is inside
    bool visible = true;
    bool locked = false;
    bool collapsed = false;
    bool isolated = false; ///< a group whose layers' modes never act on what is below it
    int opacity = 255;
    BlendMode mode = BlendMode::Normal;
    QList<Cel> cels; ///< one for each frame; a group's are empty

    /// Whether a group is made into one picture first, and that picture blended.
    bool blendsAsOne() const
    {
        return isGroup && (isolated || opacity < 255 || mode != BlendMode::Normal);
    }

    /// A link number that no cel has.
    int freeLink() const;

    friend bool operator==(const Layer &, const Layer &) = default;
};

/// Neighbouring frames, both ends included.
struct FrameRange
{
    int first = 0;
    int last = 0;

    int count() const { return last - first + 1; }
    bool contains(int frame) const { return frame >= first && frame <= last; }

    friend bool operator==(FrameRange, FrameRange) = default;
};

/// A named run of frames.
struct Tag
{
    enum class Direction { Forward, Reverse, PingPong, PingPongReverse };

    QString name;
    int from = 0;
    int to = 0;
    Direction direction = Direction::Forward;
    int repeat = 0; ///< kept for Aseprite; 0 is without end
    QRgb colour = 0xff3a9be8;

    /// The frames of one loop, in the order of playing.
    QList<int> frames() const;

    /// The directions' names in files, in the order of the enumeration.
    static QStringList directionKeys()
    {
        return {"forward", "reverse", "pingpong", "pingpong_reverse"};
    }

    friend bool operator==(const Tag &, const Tag &) = default;
};

/// A whole drawing. It is a value, and cheap to copy.
struct Sprite
{
    static constexpr int DefaultDuration = 100;
    static constexpr int LongestDuration = 655'350;

    QSize size;
    QList<Layer> layers;  ///< from the bottom up, each group just before what it holds
    QList<int> durations; ///< of each frame, in milliseconds
    QList<Tag> tags;
    Palette palette;

    /// A sprite of one layer and one frame.
    static Sprite blank(QSize size, QRgb background = 0);
    static Sprite fromImage(const QImage &image);

    Rect bounds() const { return boxOf(size); }
    int frameCount() const { return int(durations.size()); }
    int layerCount() const { return int(layers.size()); }

    /// The group that holds a layer, or -1.
    int parentOf(int layer) const;

    /// Whether a layer's depth is possible after the layers before it.
    bool isNested(int layer) const;

    /// The index after a layer and all that it holds.
    int endOf(int layer) const;

    /// The index of the shortest tag that has \a frame, or -1.
    int tagAt(int frame) const;

    const Cel &cel(int layer, int frame) const { return layers[layer].cels[frame]; }

    /// Sets a cel's pixels, and those of the cels that are linked to it.
    void setPixels(int layer, int frame, const Bitmap &pixels);

    /// Replaces the pixels of every cel that has any. Cels that shared theirs still do.
    void transformCels(const std::function<Bitmap(const Bitmap &)> &transform);

    friend bool operator==(const Sprite &, const Sprite &) = default;
};

} // namespace octant
