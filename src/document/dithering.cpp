#include "document/dithering.h"

#include "document/pixelops.h"

#include <numeric>

namespace octant {

namespace {

// Red, green and blue, or a difference of them.
struct Rgb
{
    std::array<float, 3> channels{};

    static Rgb of(QRgb colour)
    {
        return {{float(qRed(colour)), float(qGreen(colour)), float(qBlue(colour))}};
    }

    Rgb plus(const Rgb &other, float times) const
    {
        Rgb sum = *this;
        for (std::size_t i = 0; i < channels.size(); ++i)
            sum.channels[i] += other.channels[i] * times;
        return sum;
    }

    Rgb minus(const Rgb &other) const { return plus(other, -1); }

    float dot(const Rgb &other) const
    {
        return std::inner_product(channels.begin(), channels.end(), other.channels.begin(), 0.F);
    }

    QRgb toColour(int alpha) const
    {
        const auto level = [this](int i) { return std::clamp(qRound(channels[i]), 0, 255); };
        return qRgba(level(0), level(1), level(2), alpha);
    }
};

class Ditherer
{
public:
    Ditherer(const Sprite &sprite, Rect box)
        : m_valueOf(sprite), m_colourOf(sprite), m_left(box.left), m_thisRow(box.width() + 2),
          m_nextRow(m_thisRow)
    {}

    QRgb nearest(QRgb colour) const { return m_valueOf(colour); }

    // Mixes the nearest entry with the nearest on the colour's other side.
    QRgb ordered(QRgb colour, double threshold) const
    {
        const QRgb near = m_valueOf(colour);
        const Rgb nearRgb = Rgb::of(m_colourOf(near));
        const Rgb error = Rgb::of(colour).minus(nearRgb);
        QRgb far = near;
        for (int stretch = 2; far == near && stretch <= 64; stretch *= 2)
            far = m_valueOf(nearRgb.plus(error, float(stretch)).toColour(qAlpha(colour)));

        const Rgb gap = Rgb::of(m_colourOf(far)).minus(nearRgb);
        if (near == 0 || far == 0 || gap.dot(gap) == 0)
            return near;
        return error.dot(gap) / gap.dot(gap) > threshold ? far : near;
    }

    // The pixels must come in reading order.
    QRgb diffused(QRgb colour, Point at)
    {
        if (at.y != m_row) {
            std::swap(m_thisRow, m_nextRow);
            std::ranges::fill(m_nextRow, Rgb());
            m_row = at.y;
        }
        const int column = at.x - m_left + 1;
        const QRgb wanted = Rgb::of(colour).plus(m_thisRow[column], 1).toColour(qAlpha(colour));
        const QRgb value = m_valueOf(wanted);
        if (value == 0)
            return value;

        const Rgb error = Rgb::of(wanted).minus(Rgb::of(m_colourOf(value)));
        const auto pass = [&](Rgb &to, float sixteenths) { to = to.plus(error, sixteenths / 16); };
        pass(m_thisRow[column + 1], 7);
        pass(m_nextRow[column - 1], 3);
        pass(m_nextRow[column], 5);
        pass(m_nextRow[column + 1], 1);
        return value;
    }

private:
    PixelValues m_valueOf;
    PixelColours m_colourOf;
    int m_left;
    std::optional<int> m_row;
    std::vector<Rgb> m_thisRow; // the errors that have been passed on, with a spare at each end
    std::vector<Rgb> m_nextRow;
};

} // namespace

double orderedThreshold(Point pixel, int side)
{
    // Each pattern is four of the next smaller one, taken in the order of the 2×2 pattern.
    constexpr std::array Ranks{0, 2, 3, 1};
    int rank = 0;
    for (int bit = 1; bit < side; bit *= 2)
        rank = 4 * rank + Ranks[((pixel.y & bit) != 0 ? 2 : 0) + ((pixel.x & bit) != 0 ? 1 : 0)];
    return (rank + 0.5) / (side * side);
}

Bitmap dithered(const Bitmap &colours, const Sprite &sprite, Dithering dithering,
                ProgressShare progress, int patternSide)
{
    const Region stored = colours.storedRegion();
    Ditherer ditherer(sprite, stored.bounds());
    const auto valueAt = [&](QRgb colour, Point at) -> QRgb {
        if (qAlpha(colour) == 0)
            return 0;
        switch (dithering) {
        case Dithering::None: return ditherer.nearest(colour);
        case Dithering::Ordered: return ditherer.ordered(colour, orderedThreshold(at, patternSide));
        case Dithering::Diffusion: return ditherer.diffused(colour, at);
        }
        Q_UNREACHABLE();
    };

    Bitmap values = colours;
    forEachBand(stored, progress, [&](const Region &band) {
        values.modify(band, [&](Point at, std::span<QRgb> run) {
            for (QRgb &pixel : run)
                pixel = valueAt(pixel, {at.x++, at.y});
        });
    });
    return values;
}

} // namespace octant
