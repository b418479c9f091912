#pragma once

#include "learn/certified/proof/bound_options.hpp"
#include "learn/certified/proof/component_bounds.hpp"

namespace lcp {

/// Step 5: p*, by product state.
struct MaxProbabilityBounds {
  IntervalSolution lower;
  IntervalSolution upper;
  Mask almost_sure;  ///< By state: p* is proved to be 1.
  /// By choice: no successor is proved to have p* below 1.
  Mask may_stay_almost_sure;
  /// By choice: not proved to lose probability. Every choice of an optimal policy is among these.
  Mask unrefuted;
};

MaxProbabilityBounds bound_max_probability(const Product& product, const IntervalMdp& model,
                                           const EndComponents& proved, const BoundOptions& options,
                                           Progress& progress);

}  // namespace lcp
