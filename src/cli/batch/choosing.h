#pragma once

#include "cli/batch/input.h"

namespace octant::batch {

/// A copy of \a sprite in which only the chosen layers show.
Sprite withChosenLayers(Sprite sprite, const Choice &choice);

/// The input with the chosen layers, and the options that choose the rest.
Result<ExportSource> sourceOf(const Input &input, const Choice &choice);

/// The index of the slice that \a choice names, if it names one.
Result<std::optional<int>> chosenSlice(const Input &input, const Choice &choice);

/// Refuses a layer or a tag that none of \a inputs has, though their choices ask for it.
/// Returns remarks on those that only some lack, and on ignored layers that none has.
Result<QStringList> checkNames(const QList<Input> &inputs);

/// A name on each line, from the bottom layer up.
QString listed(const Sprite &sprite, Listing listing);

} // namespace octant::batch
