// Solving allocates and frees large arrays all the time, and faulting their pages in can take a third of the run. This
// file belongs to the program alone: a library must leave the allocator to its host.

#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
#include <malloc.h>
#include <sys/mman.h>

namespace {

constexpr std::size_t page = 4096;
constexpr int largest_on_heap = 32 << 20;

/// Keeps freed memory for the next array.
[[maybe_unused]] const int tuned = mallopt(M_MMAP_THRESHOLD, largest_on_heap) + mallopt(M_ARENA_MAX, 1) +
                                   mallopt(M_TRIM_THRESHOLD, 8 * largest_on_heap) +
                                   mallopt(M_TOP_PAD, largest_on_heap / 4);

}  // namespace

void* operator new(std::size_t size) {
  auto* memory = static_cast<char*>(std::malloc(size == 0 ? 1 : size));
  if (memory == nullptr) throw std::bad_alloc();
  // A virtual machine often has to fetch a large page from its host, so smaller arrays are quicker without. It is fine
  // if the advice fails.
  if (size >= largest_on_heap) madvise(memory - reinterpret_cast<std::uintptr_t>(memory) % page, size, MADV_HUGEPAGE);
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
#endif
