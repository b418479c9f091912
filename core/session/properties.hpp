#pragma once

#include "session/answer.hpp"

namespace lcp {

struct CheckedProperties {
  Index state_count = 0;
  std::vector<Verdict> verdicts;
  Warnings warnings;
};

/// Answers every property in `scenario.properties`, on a world that is built once.
CheckedProperties check_properties(const Scenario& scenario, const Limits& limits, Progress& progress);

/// Answers the property that was given as the task. For the highest reward, it also adopts the policy that earns it.
void add_verdict(Answer& answer, const Scenario& scenario, const Limits& limits, Progress& progress);

}  // namespace lcp
