#pragma once

#include "learn/certified/proof/optimum_bounds.hpp"
#include "plan/policy.hpp"

namespace lcp {

/// The policy that the counts speak for, planned in the product of the estimated world.
///
/// Noise breaks ties between chances at random, so the highest estimate may be a needlessly dear way. This takes the
/// cheapest of the `unrefuted` choices instead, as long as the estimated chance stays within the share `leniency` of
/// the highest. Pairs in doubt are made to look dearer, so that the policy keeps to what has been well sampled.
Policy propose_policy(const Product& estimated, const StateSpace& space, const std::vector<Index>& pair_of_choice,
                      const Confidence& confidence, const Mask& unrefuted, const BoundOptions& options,
                      std::optional<double> gain_slack, double leniency, Progress& progress);

}  // namespace lcp
