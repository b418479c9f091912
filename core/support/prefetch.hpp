#pragma once

namespace lcp {

/// Has the processor fetch what is soon to be read. WebAssembly has no such instruction.
inline void prefetch([[maybe_unused]] const void* address) {
#ifndef __wasm__
  __builtin_prefetch(address);
  asm volatile("");  // GCC takes a function that only prefetches to do nothing, and drops its calls.
#endif
}

}  // namespace lcp
