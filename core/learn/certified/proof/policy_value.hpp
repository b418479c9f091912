#pragma once

#include "learn/certified/proof/policy_probability.hpp"

namespace lcp {

/// Step 8: a bound on the policy's V, and what it was made of.
struct PolicyValueBound {
  double value = 0;
  IntervalSolution transient;  ///< The sweeps for p J.
  /// Unless the gain is fixed: the bias in each accepting bottom SCC, and the sweeps for p g.
  std::vector<IntervalSolution> biases;
  std::optional<IntervalSolution> gain;
};

/// By state of the chain, the component that its runs can never leave, or `none`.
std::vector<Index> confining_components(const IntervalChain& chain, const MecMap& components);

/// Steps are left out of J where the task is finished, or the run is confined to one of `components`. For an upper
/// bound those must lie within true accepting MECs, and for a lower one contain them all. The chain must have no
/// unknown supports.
PolicyValueBound bound_policy_value(const IntervalChain& chain, const PolicyProbabilityBounds& probability,
                                    const MecMap& components, Bound bound, const BoundOptions& options,
                                    Progress& progress);

}  // namespace lcp
