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

}  // namespace lcp
