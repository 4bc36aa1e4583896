#pragma once

#include "document/palette.h"
#include "support/result.h"

namespace octant {

/// Reads a GIMP, JASC, Paint.NET or plain hexadecimal palette.
Result<Palette> readPaletteText(const QString &text, const QString &extension);

QByteArray writeGimpPalette(const Palette &palette);
QByteArray writeJascPalette(const Palette &palette);
QByteArray writePaintNetPalette(const Palette &palette);
QByteArray writeHexPalette(const Palette &palette);

} // namespace octant
