#pragma once

#include "tools/shape.h"
#include "tools/stroke.h"

#include <QPointF>

namespace octant {

/// The shape of a document's last step, which can be changed for as long as that step is last.
struct LastShape
{
    DrawnShape shape;
    ToolSettings settings;
    qsizetype activePoint = 0;

    /// A stroke that begins from before the shape, to be ended by Document::amend().
    Stroke reopen(Document &document) const;

    /// One for each point, beside its pixel and never on it, so that a new shape can begin there.
    /// \a viewScale is the size of an image pixel on the screen.
    QList<QPointF> handles(double viewScale) const;
};

/// How near to a handle a press must be, on the screen.
constexpr double HandleRadius = 7;

/// The index of the handle that \a position hits, or -1.
qsizetype handleAt(const QList<QPointF> &handles, QPointF position, double viewScale);

} // namespace octant
