#pragma once

#include "formats/exporter.h"

class QWidget;

namespace octant {

std::optional<ExportOptions> askExportOptions(QWidget *parent, const Sprite &sprite);

} // namespace octant
