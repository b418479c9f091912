#pragma once

#include "learn/certified/proof/bound_options.hpp"
#include "learn/certified/proof/component_bounds.hpp"

namespace lcp {

/// Step 5: p*, by product state.
struct MaxProbabilityBounds {
  IntervalSolution lower;
  IntervalSolution upper;
  Mask almost_sure;                 ///< By state: p* is proved to be 1.
  bool starts_almost_sure = false;  ///< Then p* is 1 in every state that an optimal policy meets.
  /// By choice: no successor is proved to have p* below 1.
  Mask may_stay_almost_sure;
  /// By choice: not proved to lose probability. Every choice of an optimal policy is among these.
  Mask unrefuted;
};

/// Where the bounds are made tight. Where they are not, they still hold.
enum class Tightness { at_start, everywhere };

MaxProbabilityBounds bound_max_probability(const Product& product, const IntervalMdp& model,
                                           const EndComponents& proved, const BoundOptions& options,
                                           Tightness tightness, Progress& progress);

}  // namespace lcp
