#include "tools/gradient.h"

#include "tools/area.h"
#include "tools/stroke.h"
#include <numeric>

namespace octant {
namespace {

constexpr int MatrixSide = 8;
// A row is long enough for a run that begins in any column of the matrix.
using Thresholds = std::array<std::array<float, MatrixSide + Bitmap::TileSize>, MatrixSide>;

// Bayer's matrix, repeated to the largest side: how far along the gradient each pixel changes.
Thresholds thresholdsOf(GradientGrain grain)
{
    const int bits = int(grain) + 1;
    Thresholds thresholds{};
    for (int y = 0; y < MatrixSide; ++y) {
        for (int x = 0; x < std::ssize(thresholds[y]); ++x) {
            int rank = 0;
            for (int bit = 0; bit < bits; ++bit)
                rank = 4 * rank + 2 * (((x ^ y) >> bit) & 1) + ((y >> bit) & 1);
            thresholds[y][x] = (float(rank) + 0.5F) / float(1 << (2 * bits));
        }
    }
    return thresholds;
}

// The pixels that one image of the gradient colours, and the map from them to the gradient itself.
struct Sector
{
    Region area;
    QTransform back;
};

// Gives each pixel of \a area to the map that takes \a start nearest to it.
QList<Sector> sectorsOf(const Region &area, QPointF start, const QList<QTransform> &maps)
{
    // A start that lies on a mirror must still be on one side of it.
    QList<QPointF> sites;
    for (const QTransform &map : maps)
        sites.append(map.map(start + QPointF(0.01, 0.003)));

    std::vector<RegionBuilder> parts(sites.size());
    const auto nearestTo = [&](int x, int y) {
        const auto distance = [middle = middleOf({x, y})](QPointF site) {
            return QPointF::dotProduct(site - middle, site - middle);
        };
        return std::ranges::min_element(std::as_const(sites), {}, distance) - sites.cbegin();
    };
    const Rect box = area.bounds();
    for (int y = box.top; y <= box.bottom; ++y) {
        for (int left = box.left; left <= box.right;) {
            // A site's share of a row is one run, so its end can be found by halving.
            const auto site = nearestTo(left, y);
            int right = left;
            for (int beyond = box.right + 1; beyond - right > 1;) {
                const int middle = std::midpoint(right, beyond);
                if (nearestTo(middle, y) == site)
                    right = middle;
                else
                    beyond = middle;
            }
            parts[site].add(Span{y, left, right});
            left = right + 1;
        }
    }

    QList<Sector> sectors;
    for (qsizetype i = 0; i < maps.size(); ++i)
        sectors.append({parts[i].take().intersected(area), maps[i].inverted()});
    return sectors;
}

QList<QTransform> gradientMaps(const State &state, GradientShape shape)
{
    const Rect canvas = state.sprite.bounds();
    QList<QTransform> maps = state.symmetry.mapsOn(canvas);
    // Rings go on across the edges. Bands cannot, as they do not end as they begin.
    if (!state.symmetry.tiled || shape != GradientShape::Radial)
        return maps;
    QList<QTransform> repeated;
    for (const Point tile : Region(Rect{-1, -1, 1, 1}).pixels()) {
        const auto shift = QTransform::fromTranslate(tile.x * double(canvas.width()),
                                                     tile.y * double(canvas.height()));
        for (const QTransform &map : std::as_const(maps))
            repeated.append(map * shift);
    }
    return repeated;
}

// The area is inked once in each colour. A move only chooses between the two, pixel by pixel.
class GradientGesture : public Gesture
{
public:
    explicit GradientGesture(const GestureStart &start)
        : m_document(start.document), m_before(start.document.state()), m_settings(start.settings),
          m_thresholds(thresholdsOf(start.settings.gradientGrain)),
          m_press(snapped(start.press.pixel()))
    {
        const Point seed = pixelOnCanvas(m_before, start.press.pixel());
        m_area = m_before.selection.contains(seed)
                     ? m_before.selection.clippedTo(m_before.sprite.bounds())
                     : m_before.masked(areaAt(m_before, seed, m_settings, m_before.symmetry));
        m_origin = middleOf(m_press + seed - start.press.pixel());
        m_sectors = sectorsOf(m_area, m_origin, gradientMaps(m_before, m_settings.gradientShape));

        ToolSettings other = m_settings;
        other.swapColours();
        m_near = inkedWith(m_settings);
        m_far = inkedWith(other);
    }

    void move(const Pointer &pointer) override
    {
        Point end = snapped(pointer.pixel());
        if (pointer.holds(Qt::ShiftModifier))
            end = EvenLine::snapped(m_press, end).to;
        if (std::exchange(m_reach, end - m_press) == end - m_press)
            return;

        Bitmap pixels = m_near;
        if (end != m_press) {
            for (const Sector &sector : std::as_const(m_sectors))
                dither(pixels, sector, toQt(end - m_press));
        }
        previewCel(m_document, m_before, pixels, m_area);
    }

    QString status() const override
    {
        const QLineF reach({}, toQt(m_reach.value_or(Point())));
        return Tr::tr("length %1, %2°").arg(qRound(reach.length())).arg(reach.angle(), 0, 'f', 1);
    }

private:
    // The press chooses the area where it really is, so the toolbox must not snap it first.
    Point snapped(Point pixel) const
    {
        return m_settings.snapping ? snappedToGrid(pixel, m_before.sprite.grid, m_settings.gridKind)
                                   : pixel;
    }

    Bitmap inkedWith(const ToolSettings &settings) const
    {
        Bitmap pixels = m_before.pixels();
        Painter(m_before, settings.solidPaint(), settings.ink)
            .apply(pixels, m_before.pixels(), m_area);
        return pixels;
    }

    void dither(Bitmap &pixels, const Sector &sector, QPointF reach) const
    {
        // To where the gradient begins at (0, 0) and ends at (1, 0).
        const QPointF unit = reach / QPointF::dotProduct(reach, reach);
        const QTransform toUnit = sector.back
                                  * QTransform::fromTranslate(-m_origin.x(), -m_origin.y())
                                  * QTransform(unit.x(), -unit.y(), unit.y(), unit.x(), 0, 0);
        const auto stepAlong = float(toUnit.m11());
        const auto stepAcross = float(toUnit.m12());
        const bool radial = m_settings.gradientShape == GradientShape::Radial;

        pixels.modify(sector.area, [&](Point at, std::span<QRgb> run) {
            const QPointF first = toUnit.map(middleOf(at));
            const auto thresholds =
                std::span(m_thresholds[at.y % MatrixSide]).subspan(at.x % MatrixSide);
            const auto alongAt = [&](int i) { return float(first.x()) + float(i) * stepAlong; };
            const auto acrossAt = [&](int i) { return float(first.y()) + float(i) * stepAcross; };

            // Loops of a fixed length, without branches, are vectorised.
            std::array<QRgb, Bitmap::TileSize> farMask;
            if (radial) {
                for (int i = 0; i < Bitmap::TileSize; ++i) {
                    const float square = alongAt(i) * alongAt(i) + acrossAt(i) * acrossAt(i);
                    farMask[i] = square > thresholds[i] * thresholds[i] ? ~0U : 0;
                }
            } else {
                for (int i = 0; i < Bitmap::TileSize; ++i)
                    farMask[i] = alongAt(i) > thresholds[i] ? ~0U : 0;
            }
            std::array<QRgb, Bitmap::TileSize> far{};
            std::array<QRgb, Bitmap::TileSize> chosen{};
            m_far.copyTo(at, std::span(far).first(run.size()));
            std::ranges::copy(run, chosen.begin());
            for (int i = 0; i < Bitmap::TileSize; ++i)
                chosen[i] = (far[i] & farMask[i]) | (chosen[i] & ~farMask[i]);
            std::copy_n(chosen.begin(), run.size(), run.begin());
        });
    }

    Document &m_document;
    State m_before;
    ToolSettings m_settings;
    Thresholds m_thresholds;
    Point m_press;
    QPointF m_origin; // the press, on the canvas itself if it was on a tiled copy
    Region m_area;
    QList<Sector> m_sectors;
    Bitmap m_near;
    Bitmap m_far;
    std::optional<Point> m_reach; // from the press to the end, as last shown
};

} // namespace

std::unique_ptr<Gesture> beginGradient(const GestureStart &start)
{
    return std::make_unique<GradientGesture>(start);
}

} // namespace octant
