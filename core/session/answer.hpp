#pragma once

#include <optional>

#include "learn/paper_method.hpp"
#include "session/scenario.hpp"

namespace lcp {

struct Learning {
  Learned learned;
  Evaluation evaluation;  ///< Of the learned policy, on the true dynamics.
};

/// All that is known about a scenario once it is solved. Reports and views are derived from it.
struct Answer {
  BuiltWorld built;
  Syntax task;
  Plan plan;  ///< From the true dynamics, also when learning.
  std::optional<Learning> learning;
  Warnings warnings;

  /// The learned policy if there is one, else the planned one.
  const Policy& policy() const { return learning ? learning->learned.policy : plan.policy; }
  const Evaluation& evaluation() const { return learning ? learning->evaluation : plan.evaluation; }
  Controller controller() const { return {policy(), plan.automaton, built.world.outline}; }
};

/// The scenario's task, over the labels that its world declares.
Syntax parse_task(const Scenario& scenario);

/// Plans from the known dynamics.
Answer solve(const Scenario& scenario, const Limits& limits, Progress& progress);

/// Learns from a simulator of the world, and judges the result by the true dynamics.
Answer learn(const Scenario& scenario, const Limits& limits, Progress& progress);

}  // namespace lcp
