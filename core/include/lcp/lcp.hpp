#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>

// The whole public interface of the library. A scenario is the text of a scenario file, and a report is the JSON that
// `lcp solve --json` or `lcp learn --json` prints. Calls share no state, and may run on several threads at once.
namespace lcp::api {

/// The input is wrong or past a limit. The message names the cause and the place.
class Error : public std::runtime_error {
 public:
  Error(const std::string& message, bool past_limit) : std::runtime_error(message), past_limit_(past_limit) {}
  bool is_past_limit() const { return past_limit_; }

 private:
  bool past_limit_;
};

/// 0 stands for the default.
struct Options {
  std::size_t max_states = 0;
  std::size_t max_automaton_states = 0;
};

/// Derive from this to learn in a world of your own. The scenario gives its states, actions, labels and costs.
class Simulator {
 public:
  virtual ~Simulator() = default;

  /// Tries the action `count` times, each independently of all other tries. Returns how often each state came next.
  virtual std::map<std::string, std::uint64_t> draw(const std::string& state, const std::string& action,
                                                    std::uint64_t count) = 0;
};

/// Plans from the known dynamics, and returns the report.
std::string solve(std::string_view scenario, const Options& options = {});

/// Learns as the scenario's `learning` says, and returns the report.
std::string learn(std::string_view scenario, const Options& options = {});

struct Learned {
  std::string report;
  std::string policy;  ///< The JSON controller.
};

/// The same from your simulator. Whatever that throws passes through.
Learned learn(std::string_view scenario, Simulator& simulator, const Options& options = {});

/// What `lcp export --as FORMAT` prints.
std::string export_as(std::string_view scenario, const std::string& format, const Options& options = {});

}  // namespace lcp::api
