#pragma once

#include "lesson/comparison.h"

#include <QByteArray>
#include <QJsonObject>

namespace octant {

/// A trace or a comparison as a JSON document, the same in every locale.
QByteArray toJson(const Trace &trace);
QByteArray toJson(const Comparison &comparison);

/// A method as the command-line options that select it.
QJsonObject toJsonObject(Shape shape, const Method &method);

} // namespace octant
