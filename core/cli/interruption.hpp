#pragma once

namespace lcp {

/// While one of these lives, Ctrl-C and a scheduler's SIGTERM only set a flag, so that samples can be saved first.
class InterruptionGuard {
 public:
  InterruptionGuard();
  InterruptionGuard(const InterruptionGuard&) = delete;
  InterruptionGuard& operator=(const InterruptionGuard&) = delete;
  ~InterruptionGuard();

 private:
  void (*earlier_interrupt_)(int);
  void (*earlier_terminate_)(int);
};

bool was_interrupted();

}  // namespace lcp
