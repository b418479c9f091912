#pragma once

#include <optional>
#include <vector>

#include "model/accepting_mecs.hpp"
#include "plan/induced_chain.hpp"
#include "plan/score.hpp"

namespace lcp {

struct EvaluationOptions {
  double lambda = 1;
  std::optional<Index> horizon = {};
};

struct Evaluation {
  Score score;
  /// By label, the long-run share of steps in which it holds, given success. One below 1e-9 may be given as 0.
  /// Empty if no run succeeds.
  std::vector<double> label_frequency;
  /// The steps between accepting edges in the long run, given success: 1 if a task once done stays done.
  std::optional<double> steps_per_lap = {};
  /// The probability that after `horizon` steps the automaton is on an accepting cycle.
  std::optional<double> success_within_horizon = {};
};

/// What a policy achieves in a world's true dynamics. This is what users are shown, and the planner's check.
///
/// J ends where the task is finished, or where the run is in one of this world's `components` and cannot leave it any
/// more. What the policy believes about components steers it, and plays no part in its score.
Evaluation evaluate_policy(const World& world, const Automaton& automaton, const MecMap& components,
                           const Policy& policy, const EvaluationOptions& options, const Limits& limits,
                           Progress& progress);

/// The same, where the components are still to be found.
Evaluation evaluate_policy(const World& world, const Automaton& automaton, const Policy& policy,
                           const EvaluationOptions& options, const Limits& limits, Progress& progress);

}  // namespace lcp
