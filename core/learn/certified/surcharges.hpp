#pragma once

#include "learn/certified/proof/proof.hpp"
#include "plan/transient_strategy.hpp"

namespace lcp {

// The policy is planned with costs that are raised where little is known, so that it is cheap to certify. They only
// steer.

/// Pairs of unknown support look dearer, so that the policy keeps to what has been well sampled.
Product with_surcharges(const Proof& proof, const Confidence& confidence);

/// Changes those costs in the light of a first plan on them, so that the next has a lower upper bound on its value.
void aim_at_lowest_bound(Product& surcharged, const Proof& proof, const Values& chances,
                         const TransientStrategy& first);

}  // namespace lcp
