#pragma once

#include "solve/scc_mdp.hpp"
#include "support/scc_order.hpp"

namespace lcp {

struct Reachability {
  Estimates probability;  ///< The paper's p*, by state.
  Mask possible;          ///< Whether it is above 0, even if too small for a double.
  Mask almost_sure;       ///< Whether it is exactly 1.
  Strategy strategy;      ///< Attains it, in the states that are possible but not almost sure.
};

/// The highest probability of reaching a goal state.
Reachability maximise_reachability(const Mdp& mdp, const SccOrder& sccs, const Mask& goal, Progress& progress);

/// The least probability of never reaching one: 1 less the above, but with all its digits when it is small.
Reachability minimise_missing(const Mdp& mdp, const SccOrder& sccs, const Mask& goal, Progress& progress);

}  // namespace lcp
