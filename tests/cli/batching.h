#pragma once

#include "document/compositor.h"
#include "helpers/program.h"
#include "helpers/sprites.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

/// What the tests of batch mode share.
namespace octant {

constexpr QRgb Red = 0xffff0000;
constexpr QRgb Green = 0xff00ff00;
constexpr QRgb Blue = 0xff0000ff;

// A layer with one pixel in row y, which moves right by one in each frame but the last, empty one.
inline Layer dotLayer(const QString &name, int y, QRgb colour, int depth = 0)
{
    Layer layer{.name = name, .depth = depth};
    for (int frame = 0; frame < 3; ++frame) {
        Bitmap pixels;
        pixels.fill(regionOf({frame + 1, y}), colour);
        layer.cels.append({{pixels}});
    }
    layer.cels.append({});
    return layer;
}

inline Sprite hero()
{
    Sprite sprite = Sprite::blank({8, 4});
    sprite.durations = {10, 20, 30, 40};
    sprite.layers = {dotLayer("body", 1, Red),
                     {.name = "kit", .kind = LayerKind::Group, .cels = Cels(4)},
                     dotLayer("hat", 2, Green, 1),
                     dotLayer("gun", 3, Blue, 1)};
    sprite.layers.back().visible = false;
    sprite.tags = {{"walk", 0, 2, Tag::Direction::PingPong}, {"gone", 3, 3}};
    sprite.slices = {{"box", {{0, {{1, 1, 2, 2}}}, {1, {{2, 1, 4, 1}}}}}};
    sprite.grid = Rect::ofSize(4, 4);
    return sprite;
}

inline Run octantWith(const QString &line)
{
    return Run(QProcess::splitCommand(line));
}

inline Sprite opened(const QString &path)
{
    const Result<Loaded> loaded = openSprite(path);
    return loaded ? loaded->sprite : Sprite::blank({1, 1});
}

// The first letter of each colour that the first frame shows.
inline QString coloursIn(const QString &path)
{
    const QImage picture = flatten(opened(path), 0);
    QString found;
    for (const auto &[colour, letter] : {std::pair(Red, 'r'), {Green, 'g'}, {Blue, 'b'}}) {
        for (int y = 0; y < picture.height(); ++y)
            found += QString(std::ranges::count(rowOf(picture, y), colour), letter);
    }
    return found;
}

// Every file but the inputs, with commas between them.
inline QString written()
{
    QStringList names;
    for (QDirIterator files(".", QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         files.hasNext();)
        names.append(files.next().mid(2));
    names.removeIf([](const QString &name) { return name.endsWith(".octant"); });
    names.sort();
    return names.join(',');
}

/// Makes \a folder the current one, with hero.octant and one.octant in it.
inline void enterWithSprites(const QTemporaryDir &folder)
{
    QVERIFY(QDir::setCurrent(folder.path()));
    withContents("hero.octant", encoded(hero(), "octant"));
    withContents("one.octant", encoded(Sprite::blank({2, 2}, Red), "octant"));
}

} // namespace octant
