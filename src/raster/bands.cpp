#include "raster/bands.h"

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace octant::detail {
namespace {

std::ptrdiff_t secondLevelCacheBytes()
{
    constexpr std::ptrdiff_t Usual = 512 << 10;
#ifdef _SC_LEVEL2_CACHE_SIZE
    if (const long reported = sysconf(_SC_LEVEL2_CACHE_SIZE); reported > 0)
        return reported;
#endif
    return Usual;
}

} // namespace

std::ptrdiff_t bandBytes()
{
    // The rest of the cache is left for the lines themselves.
    static const std::ptrdiff_t bytes = secondLevelCacheBytes() * 3 / 4;
    return bytes;
}

} // namespace octant::detail
