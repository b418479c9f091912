#pragma once

#include <cstddef>  // Tells whether the C library is glibc.

/// For a function whose loops the compiler turns into vector instructions. On x86-64 Linux a second copy uses AVX2, and
/// the loader picks one. Both add in the same order, so they give the same bits. The thread sanitizer would crash
/// in that choice.
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define LCP_VECTORISED [[gnu::target_clones("avx2", "default")]]
#else
#define LCP_VECTORISED [[gnu::noinline]]
#endif
