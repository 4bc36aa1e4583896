#pragma once

#include "document/state.h"

namespace octant {

/// A small sprite that shows a feature. It is drawn when asked for, so no file can be overwritten.
struct Example
{
    QString id;   ///< its action is "file.example." and this
    QString name; ///< of the copy that is opened
    QString hint; ///< one line on what to try
    /// The sprite, on the layer that the hint is about.
    State (*draw)() = nullptr;
};

QList<Example> exampleTable();

namespace examples {

State sword();
State slime();
State lantern();
State islands();

} // namespace examples
} // namespace octant
