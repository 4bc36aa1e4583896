#include "formats/versions/diffpicture.h"

#include "document/compositor.h"
#include "document/limits.h"
#include "formats/versions/facts.h"

namespace octant {
namespace {

struct ChangedFrame
{
    std::optional<int> before = {};
    std::optional<int> after = {};
    Region inCels = {};
};

QList<ChangedFrame> changedFramesOf(const QList<SpriteDifference> &differences, Rect canvas)
{
    using Place = std::optional<SpriteDifference::Place>;
    const auto frameOf = [](const Place &place) {
        return place ? std::optional(place->frame.value_or(place->index)) : std::nullopt;
    };
    // By frame number. A removed frame comes before the one that has its number now.
    QMap<std::pair<int, bool>, ChangedFrame> frames;
    for (const SpriteDifference &difference : differences) {
        const bool isCel = difference.part == SpriteDifference::Part::Cel;
        const Region pixels = difference.pixels.clippedTo(canvas);
        const bool cameOrWent = difference.part == SpriteDifference::Part::Frame
                                && (!difference.before || !difference.after);
        if (pixels.isEmpty() && !cameOrWent)
            continue;
        const std::optional<int> before = frameOf(difference.before);
        const std::optional<int> after = frameOf(difference.after);
        ChangedFrame &frame = frames[{after ? *after : *before, after.has_value()}];
        frame.before = before;
        frame.after = after;
        if (isCel)
            frame.inCels = frame.inCels.united(pixels);
    }
    return frames.values();
}

// Where the panels go: a column of strips of three, and further columns once that is long.
struct PanelGrid
{
    static constexpr int Panels = 3;
    static constexpr int Gap = 4;
    static constexpr int ColumnGap = 16;

    QSize panel;
    int scale = 1;
    int rows = 1;
    int columns = 1;

    static PanelGrid of(QSize canvas, int strips)
    {
        constexpr int ComfortableSide = 256;
        constexpr int ComfortableHeight = 4096;
        PanelGrid grid;
        grid.scale = std::max(1, ComfortableSide / std::max(canvas.width(), canvas.height()));
        for (;; --grid.scale) {
            grid.panel = canvas * grid.scale;
            const int mostColumns = std::max(1, limits::Side / grid.stripWidth());
            const int mostRows = std::max(1, ComfortableHeight / (grid.panel.height() + Gap));
            grid.columns = std::min(mostColumns, ceilDiv(strips, mostRows));
            grid.rows = ceilDiv(strips, grid.columns);
            if (grid.scale == 1 || grid.width() <= ComfortableHeight)
                return grid;
        }
    }

    int stripWidth() const { return Panels * (panel.width() + Gap) + ColumnGap; }
    int width() const { return columns * stripWidth() - ColumnGap + Gap; }
    int height() const { return rows * (panel.height() + Gap) + Gap; }

    QPoint cornerOf(int strip, int panelIndex) const
    {
        return {Gap + strip / rows * stripWidth() + panelIndex * (panel.width() + Gap),
                Gap + strip % rows * (panel.height() + Gap)};
    }
};

void paintPanel(QImage &picture, QPoint corner, const QImage &frame, int scale)
{
    constexpr int Square = 8;
    constexpr std::array<QRgb, 2> Chequers{0xffffffff, 0xffdddddd};
    for (int y = 0; y < frame.height() * scale; ++y) {
        const std::span<const QRgb> source = rowOf(frame, y / scale);
        const std::span<QRgb> row = writableRowOf(picture, corner.y() + y).subspan(corner.x());
        for (int x = 0; x < frame.width() * scale; ++x)
            row[x] = over(Chequers[(x / Square + y / Square) % 2], source[x / scale]);
    }
}

QImage markedChanges(const QImage &before, const QImage &after, const Region &inCels, Rect canvas)
{
    constexpr int Faint = 56;
    const Bitmap later(after);
    Bitmap marked = later;
    marked.modify(Region(canvas), [](Point, std::span<QRgb> pixels) {
        for (QRgb &pixel : pixels) {
            const int grey = qGray(pixel);
            pixel = over(0xffffffff, qRgba(grey, grey, grey, qAlpha(pixel)), Faint);
        }
    });
    marked.fill(inCels, HiddenChangeColour);
    marked.fill(changedPixels(Bitmap(before), later), VisibleChangeColour);
    return marked.toImage(canvas);
}

} // namespace

Result<QImage> drawDifferences(const Sprite &before, const Sprite &after,
                               const QList<SpriteDifference> &differences)
{
    const QSize canvas = before.size.expandedTo(after.size);
    const QList<ChangedFrame> frames = changedFramesOf(differences, boxOf(canvas));
    if (frames.isEmpty())
        return QImage();
    const PanelGrid grid = PanelGrid::of(canvas, int(frames.size()));
    if (const Status fits = limits::checkSize(grid.width(), grid.height()); !fits)
        return fits.error();

    constexpr QRgb Surround = 0xff404040;
    QImage picture = blankImage({grid.width(), grid.height()});
    picture.fill(Surround);
    for (int strip = 0; strip < frames.size(); ++strip) {
        const ChangedFrame &frame = frames[strip];
        const QImage earlier = frame.before ? flatten(before, *frame.before) : QImage();
        const QImage later = frame.after ? flatten(after, *frame.after) : QImage();
        const std::array<QImage, PanelGrid::Panels> panels{
            earlier, later, markedChanges(earlier, later, frame.inCels, boxOf(canvas))};
        for (int index = 0; index < PanelGrid::Panels; ++index)
            paintPanel(picture, grid.cornerOf(strip, index), panels[index], grid.scale);
    }
    return picture;
}

} // namespace octant
