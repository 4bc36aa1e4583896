#include "document/blend.h"

namespace octant {

void blend(std::span<QRgb> backdrop, std::span<const QRgb> source, int opacity)
{
    for (std::size_t i = 0; i < source.size(); ++i)
        backdrop[i] = over(backdrop[i], source[i], opacity);
}

} // namespace octant
