#pragma once

#include "cli/batch/request.h"

namespace octant::batch {

/// A sprite that the command line has named, as its steps have left it.
struct Input
{
    QString path;
    QStringList files; ///< all that were read: several for a numbered sequence
    Loaded loaded;
    Choice choice = {}; ///< for the sheet

    /// Reads "walk1.png" with "walk2.png" and so on as its frames, unless \a oneFrame.
    static Result<Input> open(const QString &path, bool oneFrame);

    Status scale(double factor, ProgressShare progress);
    Status convert(edits::ModeChoice conversion, ProgressShare progress);
    Status setPalette(const Palette &palette);

    /// What writing the sprite over its files would cost, whatever the format.
    QStringList lossesByOverwriting() const { return loaded.losses + loaded.lostByRewriting; }
};

} // namespace octant::batch
