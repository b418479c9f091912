#pragma once

#include <doctest/doctest.h>

#include <ostream>
#include <string>

#include "session/learning_job.hpp"
#include "session/trials.hpp"
#include "worlds/table/table.hpp"

namespace lcp::testing {

inline doctest::Approx near(double value, double relative = 1e-9) {
  return doctest::Approx(value).epsilon(relative).scale(1e-3);
}

/// A number of random trials, or of the cases that they must meet. The sanitizers take a fifth, being ten times as
/// slow.
constexpr int scaled(int count) { return LCP_SANITIZE != 0 ? (count + 4) / 5 : count; }

inline bool mentions(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

/// The diagnostic of the `Expected` that `action` throws.
template <class Expected = InputError, class Action>
Diagnostic refusal(Action action) {
  try {
    action();
  } catch (const Expected& error) {
    return error.diagnostic();
  }
  FAIL("nothing was refused");
  return {};
}

std::string example_path(const std::string& name);
std::string example_text(const std::string& name);
Scenario example(const std::string& name);

Scenario scenario_from(const std::string& json);
/// `world` is the inside of a grid world's JSON object.
Scenario grid_scenario(const std::string& spec, const std::string& world);
Scenario table_scenario(const std::string& spec, Table table, double lambda = 1);

/// Of the policy learned, within the usual horizon.
double success_in_trial(const Scenario& scenario, Trial trial);
Answer solved(const Scenario& scenario);
Answer learned(const Scenario& scenario);

struct Output {
  int status;
  std::string out;
  std::string errors;

  /// From the JSON on standard output.
  double number(const std::vector<std::string>& path) const;
};

Output lcp(const std::vector<std::string>& words, const std::string& input = "");

/// In seconds. Short only for a simulator that hangs, so that a busy machine is not taken for one.
inline std::string timeout_for(const std::string& script) { return mentions(script, "sleep") ? "2" : "60"; }

/// A new folder that is removed again.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  std::string path(const std::string& name) const { return folder_ + "/" + name; }
  /// Returns the path.
  std::string write(const std::string& name, const std::string& content) const;

 private:
  std::string folder_;
};

std::string text_of(const std::string& path);

}  // namespace lcp::testing
