#pragma once

#include "cli/arguments.h"
#include "formats/sheet/sheetoptions.h"

namespace octant {

/// The options of `octant export` that go with --sheet.
QList<QCommandLineOption> sheetArguments();

/// Nothing without --sheet, and an error if one of those options is given all the same.
Result<std::optional<SheetOptions>> sheetOptionsFrom(const Arguments &arguments);

/// On the options that shape the data, when there is none.
QStringList remarksOnSheetArguments(const Arguments &arguments);

} // namespace octant
