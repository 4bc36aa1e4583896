#pragma once

#include "formats/exporter.h"

namespace octant {

/// In which order the frames of a file, or the files of a sequence, come.
enum class Playing {
    ByTag,    ///< an animated picture of a tag follows its direction
    Straight, ///< always from the first to the last
    Subtags,  ///< as playOrder() gives them
};

/// What only Aseprite's command line asks of the files of a sprite.
struct SplitRules
{
    QString nameFormat = {};       ///< see FileNames
    std::optional<int> slice = {}; ///< only its area
    Trim trim = Trim::None;        ///< every frame of a piece loses the same border
    bool skipEmpty = false;        ///< no file is written that shows nothing
    Playing playing = Playing::ByTag;
};

/// Whether an export that is no sheet has a split, or a path with placeholders. Without
/// ExportOptions::sourceName it has none, so that a sprite can be saved under any name.
bool splitsIntoFiles(const QString &path, const ExportOptions &options);

/// Encodes a file for each piece, and for each frame if the format holds only one.
/// Their folders are made when they are written. Fails if two would have the same name.
Result<Encoded> encodeFiles(const Sprite &sprite, const QString &path, const ExportOptions &options,
                            Progress &progress, const SplitRules &rules = {});

} // namespace octant
