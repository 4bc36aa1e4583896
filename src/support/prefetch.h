#pragma once

namespace octant {

/// Says that \a address is about to be read, so that waits for scattered memory can overlap.
inline void prefetch([[maybe_unused]] const void *address)
{
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

} // namespace octant
