#include "lines/contenders.h"
#include "lines/workloads.h"
#include "statistics.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>

using namespace octant;

namespace {

constexpr int Rounds = 9;

// Each contender's median, in ns a unit. They take turns on one buffer, cleared before each run.
QJsonObject race(const std::vector<Contender> &contenders, const Workload &workload, double unit)
{
    const Picture blank(workload.width, workload.height);
    Picture expected = blank;
    drawReference(expected, workload.lines);

    Picture picture = blank;
    std::vector<std::function<void()>> runs;
    runs.reserve(contenders.size());
    for (const Contender &contender : contenders)
        runs.push_back(contender.prepare(picture, workload.lines));

    std::vector<std::vector<double>> samples(contenders.size());
    for (int round = 0; round < Rounds; ++round) {
        for (std::size_t turn = 0; turn < contenders.size(); ++turn) {
            const std::size_t i = (turn + round) % contenders.size();
            std::ranges::copy(blank.pixels, picture.pixels.begin());
            samples[i].push_back(secondsOf(runs[i]));
            if (contenders[i].maker == Maker::Octant ? picture.pixels != expected.pixels
                                                     : picture.pixels == blank.pixels)
                qFatal("%s drew the wrong pixels", contenders[i].name.c_str());
        }
    }
    QJsonObject medians;
    for (std::size_t i = 0; i < contenders.size(); ++i)
        medians[contenders[i].name.c_str()] = median(samples[i]) * 1e9 / unit;
    return medians;
}

// One way of Octant's, against the fastest of some peers.
struct Ratio
{
    const char *key;
    const char *title;
    const char *ours;
    bool (*isPeer)(const Contender &);

    double of(const QJsonValue &times, const std::vector<Contender> &contenders) const
    {
        double fastest = std::numeric_limits<double>::infinity();
        for (const Contender &contender : contenders) {
            if (isPeer(contender))
                fastest = std::min(fastest, times[contender.name.c_str()].toDouble());
        }
        return fastest / times[ours].toDouble();
    }
};

bool isAnyPeer(const Contender &contender)
{
    return contender.maker != Maker::Octant;
}

bool isLibrary(const Contender &contender)
{
    return contender.maker == Maker::Library;
}

bool isPlainLoop(const Contender &contender)
{
    return contender.name == "plain Bresenham";
}

constexpr std::array Ratios{
    Ratio{"speedup", "the fastest of all", "Octant", isAnyPeer},
    Ratio{"speedupTwoThreads", "  with two threads", "Octant, 2 threads", isAnyPeer},
    Ratio{"speedupOverLibraries", "the fastest library", "Octant", isLibrary},
    Ratio{"speedupOverPlainLoop", "the plain loop", "Octant", isPlainLoop},
    Ratio{"speedupOneByOne", "  one by one", "Octant, one by one", isPlainLoop},
    Ratio{"speedupPolylines", "  as polylines", "Octant, polylines", isPlainLoop}};

// The share of random lines on 96² whose pixels in the middle 32² change when that is the buffer.
double clippingFaults(const Contender &contender)
{
    const std::vector<ColouredLine> lines = randomLines({}, 96, 96, 2000).lines;
    int faults = 0;
    for (const ColouredLine &line : lines) {
        const ColouredLine shifted{line.from - Point{32, 32}, line.to - Point{32, 32}, line.colour};
        Picture whole(96, 96);
        Picture middle(32, 32);
        contender.prepare(whole, {&line, 1})();
        contender.prepare(middle, {&shifted, 1})();
        bool same = true;
        for (int i = 0; i < 32 * 32; ++i)
            same = same && middle.pixels[i] == whole.pixels[(i / 32 + 32) * 96 + i % 32 + 32];
        faults += same ? 0 : 1;
    }
    return 100.0 * faults / double(lines.size());
}

void printTables(const QJsonObject &results, const std::vector<Contender> &contenders,
                 const std::vector<Workload> &workloads)
{
    const auto printRow = [&](const char *title, const std::function<QString(const char *)> &cell) {
        std::printf("%-22s", title);
        for (const Workload &workload : workloads)
            std::printf("%8s", qPrintable(cell(workload.name.c_str())));
        std::printf("\n");
    };
    const auto rounded = [](const QJsonValue &value) {
        return QString::number(value.toDouble(), 'f', 2);
    };
    printRow("ns a pixel", [](const char *workload) { return workload; });
    for (const Contender &contender : contenders) {
        const char *name = contender.name.c_str();
        printRow(name, [&](const char *workload) {
            return rounded(results["nsPerPixel"][workload][name]);
        });
    }
    std::printf("\nTimes the speed of\n");
    for (const Ratio &ratio : Ratios)
        printRow(ratio.title,
                 [&](const char *workload) { return rounded(results[ratio.key][workload]); });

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

    const std::vector<Workload> workloads = allWorkloads();
    QJsonObject times;
    for (const Workload &workload : workloads)
        times[workload.name.c_str()] = race(all, workload, workload.pixels());

    // Within ±32,767, beyond which QPainter is not reliable.
    const Workload outside{
        {}, 256, 256, {1000, {{-30'000, -11'000}, {30'000, 11'200}, 0xffffffff}}};
    QJsonObject faults;
    for (const Contender &contender : clipping)
        faults[contender.name.c_str()] = clippingFaults(contender);

    QJsonObject results{{"nsPerPixel", times},
                        {"nsMostlyOutside", race(clipping, outside, double(outside.lines.size()))},
                        {"changedByClippingPercent", faults}};
    for (const Ratio &ratio : Ratios) {
        QJsonObject byWorkload;
        for (const QString &workload : times.keys())
            byWorkload[workload] = ratio.of(times.value(workload), all);
        results[ratio.key] = byWorkload;
    }
    if (argc > 1 && QByteArray(argv[1]) == "--json")
        std::fputs(QJsonDocument(results).toJson().constData(), stdout);
    else
        printTables(results, all, workloads);
    return faults["Octant"].toDouble() == 0 ? 0 : 1;
}
