#pragma once

#include "model/mdp.hpp"
#include "support/scc_order.hpp"

namespace lcp {

/// What graph analysis alone tells about the highest probability of reaching a goal state.
struct QualitativeReachability {
  Mask possible;     ///< It is above 0.
  Mask almost_sure;  ///< It is 1.
};

QualitativeReachability qualitative_reachability(const Mdp& mdp, const Mask& goal);
/// The same, but quicker where the MDP's SCCs are known.
QualitativeReachability qualitative_reachability(const Mdp& mdp, const SccOrder& sccs, const Mask& goal,
                                                 Progress& progress);

/// For each state outside `goal` that can reach it by allowed choices, one that begins a short and likely path there.
/// If allowed choices never lead to a state without such a path, the strategy reaches the goal with probability 1.
Strategy attract(const Mdp& mdp, const Mask& allowed, const Mask& goal);

/// Changes the strategy in the states from which it never reaches `goal`, so that it does. Returns whether it had to.
bool reroute(const Mdp& mdp, Strategy& strategy, const Mask& goal);

}  // namespace lcp
