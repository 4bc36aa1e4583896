#pragma once

#include <version>

/// Marks a function whose loops the compiler vectorises. Where the system can choose as the program
/// loads, it is compiled for AVX2 as well. The choice would run before ThreadSanitizer is ready.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)                               \
    && !defined(__SANITIZE_THREAD__)
#define OCTANT_VECTORISED [[gnu::target_clones("avx2", "default")]]
#else
#define OCTANT_VECTORISED
#endif
