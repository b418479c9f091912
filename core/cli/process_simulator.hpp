#pragma once

#include <sys/types.h>

#include <chrono>
#include <string>

#include "learn/named_counts.hpp"

namespace lcp {

/// Someone else's simulator: a shell command that answers on standard output what is asked on standard input.
/// Whatever goes wrong with it is an `InputError`.
class ProcessSimulator final : public Simulator {
 public:
  ProcessSimulator(const BuiltWorld& built, const std::string& command, std::uint64_t seed, double timeout_seconds);
  ProcessSimulator(const ProcessSimulator&) = delete;
  ProcessSimulator& operator=(const ProcessSimulator&) = delete;
  ~ProcessSimulator() override;

  const StateSpace& space() const override { return built_.world.space; }
  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& requests) override;

 private:
  std::string exchange(std::string_view request);
  /// Closes its input, gives it a moment to end, and then ends it and all that it started. Says how it ended.
  std::string stop();
  [[noreturn]] static void fail(const std::string& message);

  const BuiltWorld& built_;
  NameIndex names_;
  double timeout_seconds_;
  pid_t process_ = -1;
  int to_process_ = -1;
  int from_process_ = -1;
};

}  // namespace lcp
