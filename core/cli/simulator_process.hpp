#pragma once

#include <sys/types.h>

#include <cstdint>
#include <string>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {

/// Someone else's simulator: a shell command that answers on standard output what is asked on standard input.
/// Whatever goes wrong with it is an `InputError`.
class SimulatorProcess {
 public:
  SimulatorProcess(const std::string& command, std::uint64_t seed, double timeout_seconds);
  SimulatorProcess(const SimulatorProcess&) = delete;
  SimulatorProcess& operator=(const SimulatorProcess&) = delete;
  ~SimulatorProcess();

  /// What `read` makes of the reply.
  template <class Read>
  auto ask(std::string_view request, Read read) {
    const std::string reply = exchange(request);
    try {
      return read(reply);
    } catch (const Error& error) {
      fail("The simulator replied " + in_quotes(reply.substr(0, reply.find('\n'))) +
           ", which is no answer (its own messages belong on standard error). " + error.what());
    }
  }

 private:
  std::string exchange(std::string_view request);
  /// Closes its input, gives it a moment to end, and then ends it and all that it started. Says how it ended.
  std::string stop();
  [[noreturn]] static void fail(const std::string& message);

  double timeout_seconds_;
  pid_t process_ = -1;
  int to_process_ = -1;
  int from_process_ = -1;
  bool has_replied_ = false;
};

}  // namespace lcp
