#pragma once

#include "formats/versions/differences.h"

namespace octant {

/// A line for each difference, for people. A long run of palette entries is cut short.
QString differencesAsText(const QList<SpriteDifference> &differences);

/// Every difference, never translated. docs/version-control.md lists the keys.
QByteArray differencesAsJson(const QList<SpriteDifference> &differences);

} // namespace octant
