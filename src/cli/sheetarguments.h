#pragma once

#include "cli/arguments.h"
#include "formats/sheet/sheetoptions.h"

namespace octant {

/// The options of `octant export` that go with --sheet.
QList<QCommandLineOption> sheetArguments();

/// Nothing without --sheet, and an error if one of those options is given all the same.
Result<std::optional<SheetOptions>> sheetOptionsFrom(const Arguments &arguments);

} // namespace octant
