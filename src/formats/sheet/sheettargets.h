#pragma once

#include "formats/exporter.h"

namespace octant {

/// A file that a sheet is made of.
struct SheetInput
{
    QString path;
    QSize size;
};

/// Refuses to let \a sheet, as encoded for \a path, replace what cannot be an earlier sheet, or its
/// data replace any picture. A wildcard puts a sprite there when the output's name is forgotten.
Status checkSheetTargets(const Encoded &sheet, const QString &path,
                         const QList<SheetInput> &inputs);

} // namespace octant
