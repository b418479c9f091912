#pragma once

#include "learn/certified/proof/interval_mdp.hpp"

namespace lcp {

/// More would count long runs better, and take longer. A run that never ends is counted for about this many steps.
inline constexpr Index visit_sweeps = 60;

struct Visits {
  Values of_state;
  Values of_choice;
};

/// Roughly the expected visits under the solution's strategy and nature. `start` is by state, or empty for the model's
/// own.
///
/// Once samples have spoiled the best choice or the worst distribution, its rivals take over. So choices that are
/// within `rivalry` of the best get a share too, and so does every successor.
Visits visits_under(const IntervalSolution& solution, double rivalry = 0, const Values& start = {});

/// The same by state, where the probabilities are no boxes.
Values expected_visits_under(const Mdp& mdp, const std::vector<Weighted<Index>>& initial, Strategy strategy);

}  // namespace lcp
