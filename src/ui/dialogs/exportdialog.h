#pragma once

#include "tools/settings.h"
#include "ui/dialogs/exportchoice.h"

class QWidget;

namespace octant {

/// Shows the export dialog, set to \a initial as far as that still applies. Empty if cancelled.
std::optional<ExportChoice> askExportChoice(QWidget *parent, const ExportScene &scene,
                                            const ToolSettings &colours,
                                            const ExportChoice &initial);

} // namespace octant
