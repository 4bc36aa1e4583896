#pragma once

#include "formats/exportplan.h"
#include "formats/files.h"

namespace octant {

/// The bytes of an export that has not been written yet.
struct Encoded
{
    QList<FileContents> files; ///< the picture, then a sheet's JSON
    QStringList losses;
};

/// Encodes a sprite in the format that the extension of \a path names.
/// ExportOptions::sequence is for exportSprite() only.
Result<Encoded> encodeSprite(const Sprite &sprite, const QString &path,
                             const ExportOptions &options, Progress &progress);

/// Encodes and writes, and returns a sentence for each thing that the format dropped.
Result<QStringList> exportSprite(const Sprite &sprite, const QString &path,
                                 const ExportOptions &options, Progress &progress);

/// The file of one frame in a sequence: "walk.png" becomes "walk_07.png".
QString sequencePath(const QString &path, int index, int count);

} // namespace octant
