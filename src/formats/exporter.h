#pragma once

#include "formats/files.h"
#include "formats/sheet/sheet.h"

namespace octant {

/// All the bytes of an export, so that its names and losses are known before anything is written.
struct Encoded
{
    QList<FileContents> files; ///< the picture or the sequence, then a sheet's JSON
    QStringList losses;
    bool isPartial = false;          ///< as in the ExportPlan
    QStringList expectedLosses = {}; ///< likewise: they count only against replacing the source

    /// Whether one of the files is the one at \a path, under any of its names.
    bool replaces(const QString &path) const;
};

/// As formatForWriting(), but a sheet, a sequence or one frame never takes an animated form.
/// A sheet that goes to a stream is a PNG.
Result<const Format *> formatForExport(const QString &path, const Sprite &sprite,
                                       const ExportOptions &options);

/// Encodes a sprite in the format that formatForExport() gives.
Result<Encoded> encodeSprite(const Sprite &sprite, const QString &path,
                             const ExportOptions &options, Progress &progress);

/// Encodes one sheet of several sprites, as SpriteSheet::make() lays it out, with its data.
Result<Encoded> encodeSheet(const QList<ExportSource> &sources, const QString &path,
                            Progress &progress);

/// The same for a sheet that is made already. With an empty \a path there is only the data.
Result<Encoded> encodeSheet(const SpriteSheet &sheet, const QString &path);

/// Encodes and writes, and returns what the format dropped.
Result<QStringList> exportSprite(const Sprite &sprite, const QString &path,
                                 const ExportOptions &options, Progress &progress);

/// What would be gone if \a encoded took the place of its sprite's file, which also has
/// \a unreadParts. Empty if it holds all of that file.
QStringList lossesByReplacing(const Encoded &encoded, const QStringList &unreadParts);

/// The same if one of its files is \a source, and otherwise nothing.
QStringList lossesToSource(const Encoded &encoded, const QString &source,
                           const QStringList &unreadParts);

} // namespace octant
