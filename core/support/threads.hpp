#pragma once

#include <functional>

#include "support/index.hpp"
#include "support/progress.hpp"

namespace lcp {

using Job = std::function<void(Index number, Progress& progress)>;

#ifdef __EMSCRIPTEN__
// Threads need response headers that a static host may not send.
constexpr Index thread_count() { return 1; }

inline void run_jobs(Index count, Progress& progress, const Job& job) {
  for (const Index number : indices(count)) job(number, progress);
}
#else
/// How many threads `run_jobs` would use: one for each core, unless the variable LCP_THREADS or a `ThreadLimit` says
/// otherwise. Within a job it is 1. No result may depend on it.
Index thread_count();

/// Runs jobs that share nothing that they write, at once. If some throw, the exception of the first is rethrown.
void run_jobs(Index count, Progress& progress, const Job& job);

/// Sets this thread's `thread_count` while it lives.
class ThreadLimit {
 public:
  explicit ThreadLimit(Index count);
  ThreadLimit(const ThreadLimit&) = delete;
  ThreadLimit& operator=(const ThreadLimit&) = delete;
  ~ThreadLimit();

 private:
  Index earlier_;
};
#endif

}  // namespace lcp
