#include "document/compositor.h"
#include "document/frameedits.h"
#include "document/history.h"
#include "document/layeredits.h"
#include "document/quantise.h"
#include "document/spriteedits.h"
#include "helpers/pictures.h"

using namespace octant;

class TestEdits : public QObject
{
    Q_OBJECT

    static State noise(QSize size, unsigned seed)
    {
        Dice dice(seed);
        QImage image = blankImage(size);
        for (int y = 0; y < size.height(); ++y)
            std::ranges::generate(writableRowOf(image, y),
                                  [&] { return dice.bits() | 0x01000000U; });
        State state;
        state.sprite = Sprite::fromImage(image);
        return state;
    }

    static QImage shown(const State &state) { return flatten(state.sprite, state.frame); }

private slots:
    void theVectorBlendIsThePlainOne()
    {
        Dice dice(18);
        for (int i = 0; i < 20'000; ++i) {
            const auto colour = [&] {
                return withAlpha(dice.bits(), std::clamp(dice.between(-60, 315), 0, 255));
            };
            const std::array above{colour(), colour(), colour(), colour(), colour()};
            const std::array under{colour(), colour(), colour(), colour(), colour()};
            const int opacity = std::min(dice.between(0, 400), 255);
            std::array result = under;
            blend(result, above, opacity);
            for (std::size_t k = 0; k < result.size(); ++k)
                QCOMPARE(result[k], over(under[k], above[k], opacity));
        }
    }

    void modesGiveTheirTextbookResults()
    {
        const auto mixed = [](BlendMode mode) {
            std::array under{0xff4080c0U};
            blend(under, std::array{0xff80ff00U}, 255, mode);
            return under.front();
        };
        QCOMPARE(mixed(BlendMode::Multiply), 0xff208000U);
        QCOMPARE(mixed(BlendMode::Screen), 0xffa0ffc0U);
        QCOMPARE(mixed(BlendMode::Difference), 0xff407fc0U);
        QCOMPARE(mixed(BlendMode::Subtract), 0xff0000c0U);
        QCOMPARE(blendModeKeys().size(), 19);
        QCOMPARE(blendModeNames().size(), 19);
    }

    void turnsAndScalesMatchQt()
    {
        const State original = noise({45, 70}, 19);
        const auto after = [&](auto change) {
            State state = original;
            change(state);
            return shown(state);
        };
        QCOMPARE(after([](State &state) { edits::turnSprite(state, Turn::FlipHorizontal); }),
                 shown(original).mirrored(true, false));
        QCOMPARE(after([](State &state) { edits::turnSprite(state, Turn::Half); }),
                 shown(original).mirrored(true, true));
        QCOMPARE(after([](State &state) { edits::turnSprite(state, Turn::Clockwise); }),
                 shown(original).transformed(QTransform().rotate(90)));
        const QImage large = after([](State &state) { QVERIFY(edits::scale(state, {135, 140})); });
        for (const Point p : Region(boxOf(large.size())).pixels())
            QCOMPARE(large.pixel(p.x, p.y), shown(original).pixel(p.x / 3, p.y / 2));
    }

    void croppingKeepsWhatIsOffTheCanvasAndTrimFindsItAgain()
    {
        State state = noise({40, 40}, 20);
        const QImage whole = shown(state);
        QVERIFY(edits::setCanvas(state, {5, 6, 14, 9}));
        QCOMPARE(shown(state), whole.copy(5, 6, 10, 4));
        QVERIFY(edits::setCanvas(state, {-50, -50, 99, 99}));
        QVERIFY(edits::trim(state));
        QCOMPARE(shown(state), whole);
        QVERIFY(edits::scale(state, {16'385, 1}).error().message.contains("16,384"));
    }

    void coloursAreReplacedCollectedAndMapped()
    {
        State state = noise({20, 20}, 21);
        QVERIFY(edits::addFrames(state, edits::NewFrame::Copy));
        edits::replaceColour(state, state.pixels().pixel({3, 3}), 0xffabcdef);
        QCOMPARE(state.sprite.cel(0, 0).pixels.pixel({3, 3}), 0xffabcdefU);
        QCOMPARE(paletteOf(state.sprite, 1000).size(), 400);
        QCOMPARE(paletteOf(state.sprite, 16).size(), 16);

        QVERIFY(edits::mapToPalette(state));
        for (const QRgb colour : paletteOf(state.sprite, 1000))
            QVERIFY(state.sprite.palette.contains(withAlpha(colour, 255)));
    }

    void tagsFollowTheirFrames()
    {
        State state = noise({2, 2}, 22);
        state.sprite.tags = {{.name = "a"}};
        QVERIFY(edits::addFrames(state, edits::NewFrame::Empty));
        QCOMPARE(state.sprite.tags[0].to, 1);
        state.sprite.tags[0].from = 1;
        QVERIFY(edits::deleteFrames(state));
        QVERIFY(state.sprite.tags.isEmpty());
        QVERIFY(!edits::deleteFrames(state));
        QVERIFY(!edits::deleteLayer(state));
    }

    void aTagKeepsExactlyThoseOfItsFramesThatAreLeft()
    {
        State five = noise({2, 2}, 23);
        for (int i = 0; i < 4; ++i)
            QVERIFY(edits::addFrames(five, edits::NewFrame::Empty));
        five.sprite.durations = {0, 1, 2, 3, 4};
        for (int from = 0; from < 5; ++from) {
            for (int to = from; to < 5; ++to)
                five.sprite.tags.append({.name = {}, .from = from, .to = to});
        }
        const auto tagged = [](const Sprite &sprite) {
            QList<QList<int>> runs;
            for (const Tag &tag : sprite.tags)
                runs.append(sprite.durations.sliced(tag.from, tag.to - tag.from + 1));
            return runs;
        };

        for (const Tag &gone : std::as_const(five.sprite.tags)) {
            State state = five;
            state.frame = gone.to;
            state.reach = gone.from - gone.to;
            const FrameRange range = state.frames();
            QCOMPARE(bool(edits::deleteFrames(state)), range.count() < 5);
            QList<QList<int>> expected = tagged(five.sprite);
            for (QList<int> &run : expected)
                run.removeIf([&](int frame) { return range.count() < 5 && range.contains(frame); });
            expected.removeIf([](const QList<int> &run) { return run.isEmpty(); });
            QCOMPARE(tagged(state.sprite), expected);
        }
    }

    void theHistoryKeepsToItsBudget()
    {
        History history(100'000);
        State before = noise({64, 64}, 0);
        for (unsigned i = 1; i < 20; ++i) {
            const State after = noise({64, 64}, i);
            history.push("step", std::exchange(before, after), after, true);
        }
        QVERIFY(history.bytes() <= 100'000);
        QCOMPARE(history.position(), 6);
    }
};

QTEST_GUILESS_MAIN(TestEdits)
#include "tst_edits.moc"
