#include "lines/contenders.h"
#include "statistics.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>
#include <random>

using namespace octant;

namespace {

struct Workload
{
    const char *name;
    int side;
    int reach; // the most pixels a side of one line
    int count;
};

constexpr std::array Workloads{
    Workload{"short", 256, 16, 100'000}, Workload{"256", 256, 256, 20'000},
    Workload{"1024", 1024, 1024, 10'000}, Workload{"4096", 4096, 4096, 5'000}};
constexpr int Rounds = 9;

// Changing the pen costs QPainter more than a short line does, so colours come in runs.
constexpr int LinesPerColour = 64;

std::vector<ColouredLine> randomLines(int side, int reach, int count)
{
    std::mt19937 random(2024);
    const auto near = [&](int value) {
        const int low = std::max(value - reach + 1, 0);
        return low + int(random() % unsigned(std::min(value + reach, side) - low));
    };
    std::vector<ColouredLine> lines;
    std::uint32_t colour = 0;
    for (int i = 0; i < count; ++i) {
        if (i % LinesPerColour == 0)
            colour = std::uint32_t(random()) | 0xff000001;
        const Point from{int(random() % side), int(random() % side)};
        lines.push_back({from, {near(from.x), near(from.y)}, colour});
    }
    return lines;
}

bool isOctant(const Contender &contender)
{
    return contender.name.starts_with("Octant");
}

// Each contender's median, in ns a unit. They take turns on one buffer, cleared before each run.
QJsonObject race(const std::vector<Contender> &contenders, int side, Lines lines, double unit)
{
    const Square blank(side);
    Square expected = blank;
    drawReference(expected, lines);

    Square square = blank;
    std::vector<std::function<void()>> runs;
    runs.reserve(contenders.size());
    for (const Contender &contender : contenders)
        runs.push_back(contender.prepare(square, lines));

    std::vector<std::vector<double>> samples(contenders.size());
    for (int round = 0; round < Rounds; ++round) {
        for (std::size_t turn = 0; turn < contenders.size(); ++turn) {
            const std::size_t i = (turn + round) % contenders.size();
            std::ranges::copy(blank.pixels, square.pixels.begin());
            samples[i].push_back(secondsOf(runs[i]));
            if (isOctant(contenders[i]) ? square.pixels != expected.pixels
                                        : square.pixels == blank.pixels)
                qFatal("%s drew the wrong pixels", contenders[i].name.c_str());
        }
    }
    QJsonObject medians;
    for (std::size_t i = 0; i < contenders.size(); ++i)
        medians[contenders[i].name.c_str()] = median(samples[i]) * 1e9 / unit;
    return medians;
}

// The share of random lines on 96² whose pixels in the middle 32² change when that is the buffer.
double clippingFaults(const Contender &contender)
{
    const std::vector<ColouredLine> lines = randomLines(96, 96, 2000);
    int faults = 0;
    for (const ColouredLine &line : lines) {
        const ColouredLine shifted{line.from - Point{32, 32}, line.to - Point{32, 32}, line.colour};
        Square whole(96);
        Square middle(32);
        contender.prepare(whole, {&line, 1})();
        contender.prepare(middle, {&shifted, 1})();
        bool same = true;
        for (int i = 0; i < 32 * 32; ++i)
            same = same && middle.pixels[i] == whole.pixels[(i / 32 + 32) * 96 + i % 32 + 32];
        faults += same ? 0 : 1;
    }
    return 100.0 * faults / double(lines.size());
}

void printRow(const QString &title, const QJsonObject &byWorkload, const QString &key = {})
{
    std::printf("%-28s", qPrintable(title));
    for (const Workload &workload : Workloads)
        std::printf("%9.2f",
                    (key.isEmpty() ? byWorkload[workload.name] : byWorkload[workload.name][key])
                        .toDouble());
    std::printf("\n");
}

void printTables(const QJsonObject &results, const std::vector<Contender> &contenders)
{
    std::printf("%-28s", "ns a pixel");
    for (const Workload &workload : Workloads)
        std::printf("%9s", workload.name);
    std::printf("\n");
    for (const Contender &contender : contenders)
        printRow(contender.name.c_str(), results["nsPerPixel"].toObject(), contender.name.c_str());
    std::printf("\nTimes the speed of the fastest library\n");
    printRow("one thread", results["speedup"].toObject());
    printRow("two threads", results["speedupTwoThreads"].toObject());

    std::printf("\n%-28s%22s%24s\n", "", "ns, mostly outside", "% changed by clipping");
    for (const QString &name : results["changedByClippingPercent"].toObject().keys())
        std::printf("%-28s%22.0f%24.1f\n", qPrintable(name),
                    results["nsMostlyOutside"][name].toDouble(),
                    results["changedByClippingPercent"][name].toDouble());
}

} // namespace

int main(int argc, char **argv)
{
    std::vector<Contender> all = ownContenders();
    std::vector<Contender> clipping{all.front()};
    for (const Contender &library : libraryContenders()) {
        all.push_back(library);
        clipping.push_back(library);
    }

    QJsonObject times;
    QJsonObject speedup;
    QJsonObject speedupTwoThreads;
    for (const Workload &workload : Workloads) {
        const std::vector<ColouredLine> lines =
            randomLines(workload.side, workload.reach, workload.count);
        double pixels = 0;
        for (const ColouredLine &line : lines)
            pixels +=
                std::max(std::abs(line.to.x - line.from.x), std::abs(line.to.y - line.from.y)) + 1;
        const QJsonObject medians = race(all, workload.side, lines, pixels);
        double fastest = std::numeric_limits<double>::infinity();
        for (const Contender &contender : all)
            fastest = contender.isLibrary
                          ? std::min(fastest, medians[contender.name.c_str()].toDouble())
                          : fastest;
        times[workload.name] = medians;
        speedup[workload.name] = fastest / medians["Octant"].toDouble();
        speedupTwoThreads[workload.name] = fastest / medians["Octant, 2 threads"].toDouble();
    }

    // Within ±32,767, beyond which QPainter is not reliable.
    const std::vector<ColouredLine> outside(1000,
                                            {{-30'000, -11'000}, {30'000, 11'200}, 0xffffffff});
    QJsonObject faults;
    for (const Contender &contender : clipping)
        faults[contender.name.c_str()] = clippingFaults(contender);

    const QJsonObject results{
        {"speedup", speedup},
        {"speedupTwoThreads", speedupTwoThreads},
        {"nsPerPixel", times},
        {"nsMostlyOutside", race(clipping, 256, outside, double(outside.size()))},
        {"changedByClippingPercent", faults}};
    if (argc > 1 && QByteArray(argv[1]) == "--json")
        std::fputs(QJsonDocument(results).toJson().constData(), stdout);
    else
        printTables(results, all);
    return faults["Octant"].toDouble() == 0 ? 0 : 1;
}
