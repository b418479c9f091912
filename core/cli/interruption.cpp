#include "cli/interruption.hpp"

#include <csignal>

namespace lcp {
namespace {

volatile std::sig_atomic_t interrupted = 0;

void note_interruption(int /*signal*/) { interrupted = 1; }

}  // namespace

InterruptionGuard::InterruptionGuard()
    : earlier_interrupt_(std::signal(SIGINT, note_interruption)),
      earlier_terminate_(std::signal(SIGTERM, note_interruption)) {}

InterruptionGuard::~InterruptionGuard() {
  std::signal(SIGINT, earlier_interrupt_);
  std::signal(SIGTERM, earlier_terminate_);
  interrupted = 0;
}

bool was_interrupted() { return interrupted != 0; }

}  // namespace lcp
