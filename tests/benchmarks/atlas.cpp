#include "formats/sheet/packing.h"
#include "formats/sheet/sheetjson.h"
#include "statistics.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>
#include <random>

using namespace octant;

namespace {

constexpr int Rounds = 7;

// Each frame is a box of its own colour, from 4 to 32 pixels a side.
Sprite boxes(int frames)
{
    constexpr int Side = 32;
    std::mt19937 random(2024);
    const auto length = [&] { return 4 + int(random() % (Side - 3)); };
    Sprite sprite = Sprite::blank({Side, Side});
    sprite.durations = QList<int>(frames, Sprite::DefaultDuration);
    sprite.layers.front().cels = {};
    for (int frame = 0; frame < frames; ++frame) {
        const QSize size{length(), length()};
        Bitmap pixels;
        pixels.fill(Region(boxOf(size)), 0xff000000 | QRgb(frame));
        sprite.layers.front().cels.append({{pixels}});
    }
    return sprite;
}

double medianMilliseconds(const std::function<void()> &work)
{
    std::vector<double> samples(Rounds);
    std::ranges::generate(samples, [&] { return secondsOf(work) * 1e3; });
    return median(samples);
}

QJsonObject measure(int frames)
{
    const SheetOptions options{.geometry = {SheetLayout::Packed}, .trim = Trim::Frames};
    const QList<ExportSource> sources{{boxes(frames), {.sheet = options}}};
    const Format &png = **formatForWriting("sheet.png");
    const SpriteSheet sheet = *SpriteSheet::make(sources, png);

    QList<SheetBox> trimmed;
    double used = 0;
    for (const QImage &picture : sheet.pictures) {
        trimmed.append({picture.size()});
        used += double(picture.width()) * picture.height();
    }
    const auto place = [&] {
        if (!placeBoxes(trimmed, options.geometry))
            qFatal("The frames found no place");
    };
    const auto build = [&] {
        const SpriteSheet made = *SpriteSheet::make(sources, png);
        if (made.paint().size() != sheet.size || !sheetJson(made, "sheet.png"))
            qFatal("The sheet came out differently");
    };
    return {{"placingMs", medianMilliseconds(place)},
            {"wholeMs", medianMilliseconds(build)},
            {"filledPercent", 100 * used / sheet.size.width() / sheet.size.height()}};
}

} // namespace

int main(int argc, char **argv)
{
    const QJsonObject few = measure(1000);
    const QJsonObject many = measure(10'000);
    if (argc > 1 && QByteArray(argv[1]) == "--json") {
        std::fputs(QJsonDocument({{"1000", few}, {"10000", many}}).toJson().constData(), stdout);
        return 0;
    }
    std::printf("%-32s%10s%10s%10s\n", "Frames", "1,000", "10,000", "ratio");
    for (const auto &[key, title] : {std::pair("placingMs", "Placing, ms"),
                                     std::pair("wholeMs", "Sprite to picture and JSON, ms"),
                                     std::pair("filledPercent", "Filled, %")})
        std::printf("%-32s%10.1f%10.1f%10.1f\n", title, few[key].toDouble(), many[key].toDouble(),
                    many[key].toDouble() / few[key].toDouble());
    return 0;
}
