#include "document/pixelops.h"
#include "helpers/states.h"

using namespace octant;

class TestCompositor : public QObject
{
    Q_OBJECT

    // Opaque and translucent boxes on layers of any mode, some moved, and two of them in a group.
    static Sprite patchySprite(unsigned seed)
    {
        Dice dice(seed);
        Sprite sprite = Sprite::blank({170, 130});
        sprite.layers.clear();
        constexpr int Group = 3;
        for (int index = 0; index < 7; ++index) {
            Layer layer{.name = QString::number(index), .cels = Cels(1)};
            layer.kind = index == Group ? LayerKind::Group : LayerKind::Pixels;
            layer.depth = index == Group + 1 || index == Group + 2 ? 1 : 0;
            layer.opacity = dice.between(0, 3) == 0 ? 150 : 255;
            layer.mode = BlendMode(dice.between(0, 3) == 0 ? dice.between(1, 18) : 0);
            sprite.layers.append(layer);
            if (index == Group)
                continue;
            Bitmap pixels;
            for (const int alpha : {255, 120, 255})
                pixels.fill(Region(dice.boxIn(sprite.bounds().grown(60))),
                            withAlpha(dice.bits(), alpha));
            const Point shift = dice.between(0, 1) == 0 ? Point() : dice.in({-40, -40, 40, 40});
            sprite.setPixels(index, 0, pixels.translated(shift));
        }
        return sprite;
    }

private slots:
    // Large enough to be shared between threads, and so also run under ThreadSanitizer.
    void aLargePictureIsTheSameAsItsLayersBlendedOneByOne()
    {
        Sprite sprite = noisyState({700, 600}, 1).sprite;
        Bitmap expected = sprite.pixels(0, 0);
        for (unsigned seed = 2; seed < 5; ++seed) {
            sprite.layers.append(noisyState(sprite.size, seed).sprite.layers);
            sprite.layers.back().opacity = 200;
            expected = blended(expected, sprite.pixels(sprite.layerCount() - 1, 0), 200);
        }
        QCOMPARE(flatten(sprite, 0), expected.toImage(sprite.bounds()));
    }

    // Whole squares are blended in one go, and without the layers that are hidden there.
    void wholeSquaresAndSinglePixelsAreTheSameAsRows()
    {
        for (unsigned seed = 0; seed < 40; ++seed) {
            const Sprite sprite = patchySprite(seed);
            QImage byRows = blankImage(sprite.size);
            for (int y = 0; y < byRows.height(); ++y)
                composite(sprite, 0, Region(Rect{0, y, byRows.width() - 1, y}), byRows);
            QCOMPARE(flatten(sprite, 0), byRows);

            QImage byColumns = blankImage(sprite.size);
            for (int x = 0; x < byRows.width(); ++x)
                composite(sprite, 0, Region(Rect{x, 0, x, byRows.height() - 1}), byColumns);
            QCOMPARE(byColumns, byRows);

            const Rect box = Dice(seed).boxIn(sprite.bounds());
            QImage part = blankImage(sprite.size);
            composite(sprite, 0, Region(box), part);
            QCOMPARE(part, Bitmap(byRows.copy(toQt(box)), box.topLeft()).toImage(sprite.bounds()));
        }
    }

    void alikeFindsAColourInStoredPixelsAndInHoles()
    {
        for (unsigned seed = 0; seed < 20; ++seed) {
            const Sprite sprite = patchySprite(seed);
            const Bitmap &pixels = sprite.pixels(0, 0);
            const Rect box = sprite.bounds().grown(40);
            for (const QRgb colour : {QRgb(0), pixels.pixel({80, 60})}) {
                auto expected = Region(box).pixels();
                std::erase_if(expected, [&](Point at) { return pixels.pixel(at) != colour; });
                QCOMPARE(alike(pixels, box, colour, 0), Region::of(expected));
            }
        }
    }

    void aZIndexLiftsACelAboveLaterLayers()
    {
        Sprite sprite = stateFrom("rrr").sprite;
        sprite.layers += stateFrom(".gg").sprite.layers + stateFrom("..b").sprite.layers;
        QCOMPARE(textOf(sprite), "rgb");
        sprite.layers[0].cels.setZIndex(0, 1);
        QCOMPARE(textOf(sprite), "rrb");
    }
};

QTEST_GUILESS_MAIN(TestCompositor)
#include "tst_compositor.moc"
