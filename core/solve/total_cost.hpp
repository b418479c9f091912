#pragma once

#include "model/mdp_view.hpp"
#include "solve/scc_mdp.hpp"
#include "support/scc_order.hpp"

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
/// The strategy is in the origins of the view's choices.
TotalCost optimise_total_cost(const MdpView& view, Objective objective, Progress& progress);
/// The same, but quicker where the SCCs of the view's base are known.
TotalCost optimise_total_cost(const MdpView& view, const SccOrder& base_sccs, Objective objective, Progress& progress);

}  // namespace lcp
