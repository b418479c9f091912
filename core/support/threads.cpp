#include "support/threads.hpp"

#ifndef __EMSCRIPTEN__
#include <algorithm>
#include <atomic>
#include <charconv>
#include <chrono>
#include <cstdlib>
#include <future>
#include <thread>
#include <utility>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

thread_local Index limited_threads = 0;

Index core_count() {
#ifdef __linux__
  // A container or taskset may grant fewer than the machine has.
  if (cpu_set_t cores; sched_getaffinity(0, sizeof(cores), &cores) == 0) return static_cast<Index>(CPU_COUNT(&cores));
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

Index threads_asked_for() {
  constexpr Index most_threads = 256;
  const char* const variable = std::getenv("LCP_THREADS");  // NOLINT(concurrency-mt-unsafe): nothing here sets it.
  const std::string_view text = variable == nullptr ? "" : variable;
  if (text.empty()) return std::min(core_count(), most_threads);
  Index count = 0;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data(), end, count).ptr == end && count >= 1 && count <= most_threads) return count;
  throw InputError({"The variable LCP_THREADS is " + in_quotes(text) + ", but must be a whole number from 1 to " +
                    std::to_string(most_threads) + "."});
}

/// Hands out jobs in order, so that all before one that fails are begun, and run to their ends.
class JobQueue {
 public:
  JobQueue(Index count, const Job& job) : job_(job), failures_(count) {}

  void work(Progress& progress) {
    const ThreadLimit alone(1);
    while (!has_failed_) {
      const Index number = next_++;
      if (number >= failures_.size()) return;
      try {
        job_(number, progress);
      } catch (const Cancelled&) {
        cancel();
      } catch (...) {
        failures_[number] = std::current_exception();
        has_failed_ = true;
      }
    }
  }

  void help() {
    Progress progress([&](std::string_view /*phase*/) { return !is_cancelled_; });
    work(progress);
  }

  void cancel() { has_failed_ = is_cancelled_ = true; }

  void rethrow() const {
    if (is_cancelled_) throw Cancelled();
    for (const std::exception_ptr& failure : failures_) {
      if (failure) std::rethrow_exception(failure);
    }
  }

 private:
  const Job& job_;
  std::vector<std::exception_ptr> failures_;
  std::atomic<Index> next_ = 0;
  std::atomic<bool> has_failed_ = false;
  std::atomic<bool> is_cancelled_ = false;
};

}  // namespace

Index thread_count() {
  if (limited_threads > 0) return limited_threads;
  static const Index count = threads_asked_for();
  return count;
}

void run_jobs(Index count, Progress& progress, const Job& job) {
  if (count == 1) return job(0, progress);
  JobQueue queue(count, job);
  std::vector<std::future<void>> helpers;
  try {
    while (helpers.size() + 1 < std::min(count, thread_count()))
      helpers.push_back(std::async(std::launch::async, &JobQueue::help, &queue));
  } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): fewer threads give the same result.
  }
  queue.work(progress);
  // Only this thread may ask the listener whether to go on.
  constexpr std::chrono::milliseconds patience{10};
  try {
    for (const std::future<void>& helper : helpers) {
      while (helper.wait_for(patience) == std::future_status::timeout) progress.report();
    }
  } catch (...) {
    queue.cancel();
    throw;
  }
  queue.rethrow();
}

ThreadLimit::ThreadLimit(Index count) : earlier_(std::exchange(limited_threads, count)) {}
ThreadLimit::~ThreadLimit() { limited_threads = earlier_; }

}  // namespace lcp
#endif
