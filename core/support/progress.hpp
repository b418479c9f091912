#pragma once

#include <cstddef>
#include <exception>
#include <functional>
#include <string_view>
#include <utility>

namespace lcp {

struct Cancelled : std::exception {
  const char* what() const noexcept override { return "cancelled"; }
};

/// Tells a listener what long work is doing, and lets the listener stop it.
class Progress {
 public:
  /// Called when a phase begins and every few milliseconds within it. Returning false throws `Cancelled`.
  using Listener = std::function<bool(std::string_view phase)>;

  Progress() = default;
  explicit Progress(Listener listener) : listener_(std::move(listener)) {}

  /// `phase` must outlive this object.
  void begin(std::string_view phase) {
    phase_ = phase;
    report();
  }

  /// `work` counts roughly the transitions visited.
  void advance(std::size_t work) {
    unreported_work_ += work;
    if (unreported_work_ >= work_between_reports) report();
  }

  void report() {
    unreported_work_ = 0;
    if (listener_ && !listener_(phase_)) throw Cancelled();
  }

 private:
  static constexpr std::size_t work_between_reports = 1'000'000;

  Listener listener_;
  std::string_view phase_;
  std::size_t unreported_work_ = 0;
};

}  // namespace lcp
