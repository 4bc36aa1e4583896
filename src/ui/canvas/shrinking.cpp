#include "ui/canvas/shrinking.h"

#include "document/bitmap.h"
#include "document/blend.h"
#include "support/vectorised.h"

namespace octant {
namespace {

// Two channels to a word, weighted by alpha. A block of 16 by 16 still fits in 16 bits.
struct ChannelSums
{
    std::span<quint32> redBlue;
    std::span<quint32> alphaGreen;

    void add(std::size_t x, QRgb premultiplied) const
    {
        redBlue[x] += premultiplied & 0x00ff00ff;
        alphaGreen[x] += premultiplied >> 8 & 0x00ff00ff;
    }
};

OCTANT_VECTORISED void addRow(ChannelSums columns, std::span<const QRgb> row)
{
    if (areOpaque(row)) {
        for (std::size_t x = 0; x < row.size(); ++x)
            columns.add(x, row[x]);
    } else {
        for (std::size_t x = 0; x < row.size(); ++x)
            columns.add(x, qPremultiply(row[x]));
    }
}

// Leaves the sum of each block of columns at the front, in the place of that block's number.
void gatherBlocks(std::span<quint32> sums, std::size_t reduction)
{
    for (std::size_t first = 0, block = 0; first < sums.size(); first += reduction, ++block) {
        quint32 sum = 0;
        for (std::size_t x = first; x < std::min(first + reduction, sums.size()); ++x)
            sum += sums[x];
        sums[block] = sum;
    }
}

inline QRgb meanOf(quint32 redBlue, quint32 alphaGreen, float share)
{
    const auto mean = [share](quint32 sum) { return qRound(float(int(sum & 0xffff)) * share); };
    return qRgba(mean(redBlue >> 16), mean(alphaGreen), mean(redBlue), mean(alphaGreen >> 16));
}

OCTANT_VECTORISED void takeMeans(ChannelSums blocks, float share, std::span<QRgb> means)
{
    for (std::size_t i = 0; i < means.size(); ++i)
        means[i] = meanOf(blocks.redBlue[i], blocks.alphaGreen[i], share);
}

} // namespace

void shrinkRow(const QImage &picture, Rect pixels, int reduction, std::span<QRgb> means,
               std::vector<quint32> &sums)
{
    // Columns are summed first, to read memory in order.
    const auto width = std::size_t(pixels.width());
    sums.assign(2 * width, 0);
    const ChannelSums channels{std::span(sums).first(width), std::span(sums).subspan(width)};
    for (int y = pixels.top; y <= pixels.bottom; ++y)
        addRow(channels, rowOf(picture, y).subspan(pixels.left, width));
    gatherBlocks(channels.redBlue, reduction);
    gatherBlocks(channels.alphaGreen, reduction);

    const auto shareOf = [&](std::size_t columns) { return 1 / float(columns * pixels.height()); };
    std::size_t count = width / reduction;
    takeMeans(channels, shareOf(reduction), means.first(count));
    if (const std::size_t leftOver = width % reduction; leftOver > 0) {
        means[count] =
            meanOf(channels.redBlue[count], channels.alphaGreen[count], shareOf(leftOver));
        ++count;
    }
    if (!areOpaque(means.first(count)))
        std::ranges::transform(means.first(count), means.begin(),
                               [](QRgb mean) { return qUnpremultiply(mean); });
}

} // namespace octant
