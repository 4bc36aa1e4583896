#pragma once

#include "formats/codecs/format.h"

/// What an export does to a flat picture, in Format_ARGB32 or Format_Indexed8.
namespace octant {

/// Each pixel becomes \a scale by \a scale.
QImage enlarged(const QImage &picture, int scale);

bool isOpaque(const QImage &picture);

/// \a picture over a colour. An indexed one keeps its indices.
QImage onBackground(QImage picture, QRgb background);

/// The colour to put behind an export: \a wanted, made opaque if \a format has no transparency.
/// Where white has to stand in for none, that is added to \a losses.
std::optional<QRgb> backgroundFor(const Format &format, std::optional<QRgb> wanted,
                                  const std::function<bool()> &hasTransparency,
                                  QStringList &losses);

/// The loss of an indexed sprite that has to be written in colours.
QString indicesNotKept();

/// One picture as a file of a flat \a format. \a source gives all but the pixels.
Result<QByteArray> encodePicture(const Format &format, const QImage &picture, const Sprite &source,
                                 QStringList &losses);

} // namespace octant
