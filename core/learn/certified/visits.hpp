#pragma once

#include "learn/certified/proof/interval_mdp.hpp"

namespace lcp {

/// More would count long runs better, and take longer. A run that never ends is counted for about this many steps.
inline constexpr Index visit_sweeps = 60;

/// By state, roughly the expected visits under the solution's strategy and nature. `start` is by state, or empty for
/// the model's own.
Values visits_under(const IntervalSolution& solution, const Values& start = {});

}  // namespace lcp
