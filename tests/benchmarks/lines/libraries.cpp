#include "lines/contenders.h"

#include <QImage>
#include <QPainter>

#define cimg_display 0
#include <CImg.h>
#include <SDL.h>
#include <agg_pixfmt_rgba.h>
#include <agg_renderer_primitives.h>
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

std::function<void()> withQPainter(Picture &picture, Lines lines)
{
    std::vector<QLine> converted;
    for (const ColouredLine &line : lines)
        converted.emplace_back(line.from.x, line.from.y, line.to.x, line.to.y);
    return [&picture, lines, converted] {
        // RGB32 with a cosmetic pen is the raster engine's direct path.
        QImage image(reinterpret_cast<uchar *>(picture.pixels.data()), picture.width,
                     picture.height, QImage::Format_RGB32);
        QPainter painter(&image);
        forEachColour(lines, [&](std::size_t first, std::size_t count) {
            painter.setPen(QPen(QColor(lines[first].colour), 0));
            painter.drawLines(&converted[first], int(count));
        });
    };
}

std::function<void()> withOpenCv(Picture &picture, Lines lines)
{
    return [&picture, lines] {
        cv::Mat image(picture.height, picture.width, CV_8UC4, picture.pixels.data());
        forEachColour(lines, [&](std::size_t first, std::size_t count) {
            const QRgb rgb = lines[first].colour;
            const cv::Scalar colour(qBlue(rgb), qGreen(rgb), qRed(rgb), 255);
            for (const ColouredLine &line : lines.subspan(first, count))
                cv::line(image, {line.from.x, line.from.y}, {line.to.x, line.to.y}, colour, 1,
                         cv::LINE_8);
        });
    };
}

std::function<void()> withGd(Picture &picture, Lines lines)
{
    // libgd allocates its own rows. They are swapped for the picture's while it draws.
    const std::shared_ptr<gdImage> image(gdImageCreateTrueColor(picture.width, picture.height),
                                         gdImageDestroy);
    gdImageAlphaBlending(image.get(), gdEffectReplace);
    std::vector<int *> rows(picture.height);
    for (int y = 0; y < picture.height; ++y)
        rows[y] = reinterpret_cast<int *>(&picture.pixels[std::size_t(y) * picture.width]);
    return [image, lines, rows]() mutable {
        int **own = std::exchange(image->tpixels, rows.data());
        for (const ColouredLine &line : lines)
            gdImageLine(image.get(), line.from.x, line.from.y, line.to.x, line.to.y,
                        int(line.colour & 0xffffff));
        image->tpixels = own;
    };
}

std::function<void()> withSdl(Picture &picture, Lines lines)
{
    // The default method draws a line as a list of points, which is several times slower.
    SDL_SetHint(SDL_HINT_RENDER_LINE_METHOD, "2");
    const std::shared_ptr<SDL_Surface> surface(
        SDL_CreateRGBSurfaceWithFormatFrom(picture.pixels.data(), picture.width, picture.height, 32,
                                           picture.width * 4, SDL_PIXELFORMAT_ARGB8888),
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

std::function<void()> withCImg(Picture &picture, Lines lines)
{
    return [&picture, lines] {
        // CImg keeps channels apart, so a whole pixel is given to it as one channel.
        cimg_library::CImg<std::uint32_t> image(picture.pixels.data(), picture.width,
                                                picture.height, 1, 1, true);
        for (const ColouredLine &line : lines)
            image.draw_line(line.from.x, line.from.y, line.to.x, line.to.y, &line.colour);
    };
}

std::function<void()> withAgg(Picture &picture, Lines lines)
{
    return [&picture, lines] {
        agg::rendering_buffer rows(reinterpret_cast<agg::int8u *>(picture.pixels.data()),
                                   picture.width, picture.height, picture.width * 4);
        agg::pixfmt_bgra32 format(rows);
        agg::renderer_base<agg::pixfmt_bgra32> clipped(format);
        agg::renderer_primitives<decltype(clipped)> aliased(clipped);
        // Its coordinates are in 256ths of a pixel.
        const auto middle = [](int pixel) { return pixel * 256 + 128; };
        forEachColour(lines, [&](std::size_t first, std::size_t count) {
            const QRgb rgb = lines[first].colour;
            aliased.line_color(agg::rgba8(qRed(rgb), qGreen(rgb), qBlue(rgb)));
            for (const ColouredLine &line : lines.subspan(first, count))
                aliased.line(middle(line.from.x), middle(line.from.y), middle(line.to.x),
                             middle(line.to.y), true);
        });
    };
}

} // namespace

std::vector<Contender> libraryContenders()
{
    return {{"QPainter", Maker::Library, withQPainter}, {"OpenCV", Maker::Library, withOpenCv},
            {"libgd", Maker::Library, withGd},          {"SDL2", Maker::Library, withSdl},
            {"CImg", Maker::Library, withCImg},         {"AGG", Maker::Library, withAgg}};
}

} // namespace octant
