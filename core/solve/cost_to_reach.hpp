#pragma once

#include "solve/total_cost.hpp"

namespace lcp {

/// The least or the most expected cost until a terminal state, the goal. A
/// strategy that may miss the goal costs infinity, whatever it pays. Where the most is infinite, the strategy may miss
/// it; where the least is, there is no choice.
TotalCost cost_to_reach(const Mdp& mdp, Objective objective, Progress& progress);

}  // namespace lcp
