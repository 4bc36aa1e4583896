#include "fuzz/targets.h"

#include <QFile>

using namespace octant;

namespace {

// OCTANT_FUZZ_TARGET names the parser. Its seeds are written into OCTANT_FUZZ_SEEDS.
FuzzTarget chosenTarget;

} // namespace

extern "C" int LLVMFuzzerInitialize(int *, char ***)
{
    for (const FuzzTarget &target : fuzzTargets())
        chosenTarget = target.name == qgetenv("OCTANT_FUZZ_TARGET") ? target : chosenTarget;
    if (!chosenTarget.run)
        qFatal("OCTANT_FUZZ_TARGET names no target");
    for (qsizetype i = 0; i < chosenTarget.seeds.size(); ++i)
        std::ignore =
            writeFile(qEnvironmentVariable("OCTANT_FUZZ_SEEDS") + QString("/seed%1").arg(i),
                      chosenTarget.seeds[i]);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    chosenTarget.run(QByteArray(reinterpret_cast<const char *>(data), qsizetype(size)));
    return 0;
}
