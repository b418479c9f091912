#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "explain/solution.hpp"

namespace lcp {

struct RunStep {
  Configuration configuration;
  bool accepting = false;             ///< Whether the step that led here took an accepting edge.
  double cost = 0;                    ///< Paid before this step.
  std::optional<Action> action = {};  ///< Absent in the last step.
  Point point = {};                   ///< Empty unless the world is continuous.
};

/// One run of the policy, of `steps` steps or until the task is violated. A seed gives the same run
/// everywhere.
std::vector<RunStep> simulate_run(const Solution& solution, std::uint64_t seed, Index steps);

/// Extends the run by a move of the policy that led to `next`.
void append_step(std::vector<RunStep>& run, const Solution& solution, const Move& move, WorldState next);

/// A run that is long enough to watch: until it has settled and gone round a few times.
std::vector<RunStep> run_to_watch(const Solution& solution, std::uint64_t seed);

/// Where a run by hand begins, and one step of it. The automaton never jumps, since a jump can always wait.
RunStep start_by_hand(const Solution& solution, std::uint64_t seed);
RunStep step_by_hand(const Solution& solution, ProductState from, Action action, std::uint64_t seed);

}  // namespace lcp
