#pragma once

#include "solve/scc_mdp.hpp"

namespace lcp {

struct TotalCost {
  Estimates optimum;
  Strategy strategy;  ///< Reaches a terminal state with probability 1.
};

/// The best expected total cost among the strategies that reach a terminal state with probability 1.
///
/// Every state must have a path to a terminal state, and no cost may be negative. Free cycles are allowed.
/// When maximising, no choice of an end component may cost anything.
TotalCost optimise_total_cost(const Mdp& mdp, Objective objective, Progress& progress);

}  // namespace lcp
