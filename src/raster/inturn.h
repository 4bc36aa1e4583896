#pragma once

#include "raster/series.h"
#include "raster/stamps.h"

namespace octant::detail {

/// Short lines by \a stamps. A short line's time goes mostly in waiting for its pixels' memory, so
/// that is asked for a few lines early.
template<typename Pixel, typename Lines>
void drawStamped(Buffer<Pixel> buffer, const Lines lines, const Rect clip, Stamps<Pixel> &stamps)
{
    constexpr std::size_t LinesAhead = 8;
    const EasyBox easy(clip);
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const Point later = lines[std::min(index + LinesAhead, lines.size() - 1)].to;
        if (easy.contains(later))
            buffer.prefetch(buffer.offsetOf(later));

        const ColouredLine &line = lines[index];
        if (!easy.contains(line))
            drawClipped(buffer, line, clip);
        else if (const Point delta = line.to - line.from; stamps.hasOneFor(delta))
            stamps.draw(buffer, line.from, delta, Pixel(line.colour));
        else
            drawUnclipped(buffer, line);
    }
}

/// Draws a batch in its order, looking every so often for the start of a series.
template<typename Pixel, typename Lines>
void drawInTurn(Buffer<Pixel> buffer, Lines lines, const Rect clip)
{
    constexpr std::size_t LinesBetweenLooks = 256;
    const auto stamps =
        Stamps<Pixel>::repay(lines.size(), buffer) ? std::make_unique<Stamps<Pixel>>() : nullptr;
    while (!lines.empty()) {
        std::size_t done = beginsSeries(lines) ? drawSeries(buffer, lines, EasyBox(clip)) : 0;
        if (done == 0) {
            done = std::min(lines.size(), LinesBetweenLooks);
            if (stamps) {
                drawStamped(buffer, lines.first(done), clip, *stamps);
            } else {
                for (std::size_t index = 0; index < done; ++index)
                    drawOne(buffer, lines[index], clip);
            }
        }
        lines = lines.subspan(done);
    }
}

} // namespace octant::detail
