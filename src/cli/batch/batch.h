#pragma once

#include "cli/commandline.h"
#include "support/result.h"

namespace octant::batch {

/// Whether -b or --batch is among the options, wherever it stands.
bool isAskedFor(const QStringList &words);

/// Does what Aseprite would for these words. After an error no file has changed.
Result<ExitCode> run(const QStringList &words);

} // namespace octant::batch
