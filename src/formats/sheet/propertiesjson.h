#pragma once

#include "document/sprite.h"

namespace octant {

/// The typed properties of user data as a JSON object. Those of an extension are an object within
/// it, under the extension's name. Gives nothing if they are damaged or of an unknown type.
std::optional<QByteArray> propertiesJson(const QByteArray &properties,
                                         const QList<ExternalFile> &extensions);

} // namespace octant
