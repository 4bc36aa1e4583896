#pragma once

#include <QCoreApplication>

namespace octant {

/// The translation context of all text in the code: Tr::tr("…").
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(Octant)
};

} // namespace octant
