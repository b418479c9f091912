// Solving allocates and frees large arrays all the time, and faulting their pages in can take a third of the run. This
// file belongs to the program alone: a library must leave the allocator to its host.

#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

namespace {

constexpr std::size_t page = 4096;
constexpr int largest_on_heap = 32 << 20;
/// A run that needs no more is quicker with small pages.
constexpr std::size_t heap_in_small_pages = 1 << 20;

/// Keeps freed memory for the next array.
[[maybe_unused]] const int tuned = mallopt(M_MMAP_THRESHOLD, largest_on_heap) + mallopt(M_ARENA_MAX, 1) +
                                   mallopt(M_TRIM_THRESHOLD, 8 * largest_on_heap) +
                                   mallopt(M_TOP_PAD, 2 * largest_on_heap);

char* const first_advised = static_cast<char*>(sbrk(0)) + heap_in_small_pages;
std::atomic<char*> advised_end = first_advised;

/// It is fine if the advice fails.
void ask_for_large_pages(char* memory, std::size_t size) {
  madvise(memory - reinterpret_cast<std::uintptr_t>(memory) % page, size, MADV_HUGEPAGE);
}

/// Asks for them wherever the heap has grown since the last call.
void follow_heap() {
  char* const end = static_cast<char*>(sbrk(0));
  if (end == advised_end.load(std::memory_order_relaxed) || end < first_advised) return;
  char* const start = advised_end.exchange(end);
  if (start < end) ask_for_large_pages(start, end - start);
}

}  // namespace

void* operator new(std::size_t size) {
  auto* memory = static_cast<char*>(std::malloc(size == 0 ? 1 : size));
  if (memory == nullptr) throw std::bad_alloc();
  if (size >= largest_on_heap) ask_for_large_pages(memory, size);
  if (size >= 16 * page) follow_heap();
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
#endif
