#include "lines/contenders.h"

#include <QImage>
#include <QPainter>

#include <SDL.h>
#include <gd.h>
#include <opencv2/imgproc.hpp>

namespace octant {
namespace {

// Calls draw(first, count) for each run of lines with one colour, so that a library that can
// take them in one call, or keep its pen, does so.
template<typename Draw>
void forEachColour(Lines lines, Draw draw)
{
    for (std::size_t first = 0, past = 0; first < lines.size(); first = past) {
        while (past < lines.size() && lines[past].colour == lines[first].colour)
            ++past;
        draw(first, past - first);
    }
}

std::function<void()> withQPainter(Square &square, Lines lines)
{
    std::vector<QLine> converted;
    for (const ColouredLine &line : lines)
        converted.emplace_back(line.from.x, line.from.y, line.to.x, line.to.y);
    return [&square, lines, converted] {
        // RGB32 with a cosmetic pen is the raster engine's direct path.
        QImage image(reinterpret_cast<uchar *>(square.pixels.data()), square.side, square.side,
                     QImage::Format_RGB32);
        QPainter painter(&image);
        forEachColour(lines, [&](std::size_t first, std::size_t count) {
            painter.setPen(QPen(QColor(lines[first].colour), 0));
            painter.drawLines(&converted[first], int(count));
        });
    };
}

std::function<void()> withOpenCv(Square &square, Lines lines)
{
    return [&square, lines] {
        cv::Mat image(square.side, square.side, CV_8UC4, square.pixels.data());
        forEachColour(lines, [&](std::size_t first, std::size_t count) {
            const QRgb rgb = lines[first].colour;
            const cv::Scalar colour(qBlue(rgb), qGreen(rgb), qRed(rgb), 255);
            for (const ColouredLine &line : lines.subspan(first, count))
                cv::line(image, {line.from.x, line.from.y}, {line.to.x, line.to.y}, colour, 1,
                         cv::LINE_8);
        });
    };
}

std::function<void()> withGd(Square &square, Lines lines)
{
    // libgd allocates its own rows. They are swapped for the square's while it draws.
    const std::shared_ptr<gdImage> image(gdImageCreateTrueColor(square.side, square.side),
                                         gdImageDestroy);
    gdImageAlphaBlending(image.get(), gdEffectReplace);
    std::vector<int *> rows(square.side);
    for (int y = 0; y < square.side; ++y)
        rows[y] = reinterpret_cast<int *>(&square.pixels[std::size_t(y) * square.side]);
    return [image, lines, rows]() mutable {
        int **own = std::exchange(image->tpixels, rows.data());
        for (const ColouredLine &line : lines)
            gdImageLine(image.get(), line.from.x, line.from.y, line.to.x, line.to.y,
                        int(line.colour & 0xffffff));
        image->tpixels = own;
    };
}

std::function<void()> withSdl(Square &square, Lines lines)
{
    // The default method draws a line as a list of points, which is several times slower.
    SDL_SetHint(SDL_HINT_RENDER_LINE_METHOD, "2");
    const std::shared_ptr<SDL_Surface> surface(
        SDL_CreateRGBSurfaceWithFormatFrom(square.pixels.data(), square.side, square.side, 32,
                                           square.side * 4, SDL_PIXELFORMAT_ARGB8888),
        SDL_FreeSurface);
    const std::shared_ptr<SDL_Renderer> renderer(
        SDL_CreateSoftwareRenderer(surface.get()),
        [surface](SDL_Renderer *done) { SDL_DestroyRenderer(done); });
    SDL_SetRenderDrawBlendMode(renderer.get(), SDL_BLENDMODE_NONE);
    return [renderer, lines] {
        forEachColour(lines, [&](std::size_t first, std::size_t count) {
            const QRgb rgb = lines[first].colour;
            SDL_SetRenderDrawColor(renderer.get(), qRed(rgb), qGreen(rgb), qBlue(rgb), 255);
            for (const ColouredLine &line : lines.subspan(first, count))
                SDL_RenderDrawLine(renderer.get(), line.from.x, line.from.y, line.to.x, line.to.y);
        });
        SDL_RenderFlush(renderer.get());
    };
}

} // namespace

std::vector<Contender> libraryContenders()
{
    return {{"QPainter", true, withQPainter},
            {"OpenCV", true, withOpenCv},
            {"libgd", true, withGd},
            {"SDL2", true, withSdl}};
}

} // namespace octant
