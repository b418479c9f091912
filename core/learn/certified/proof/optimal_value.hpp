#pragma once

#include "learn/certified/proof/gain_bounds.hpp"
#include "learn/certified/proof/max_probability.hpp"

namespace lcp {

/// Step 6: V*, from below.
struct OptimalValueBound {
  IntervalSolution lower;
  /// By possible component. Nothing where the least cost of a step is all that is known, or all that matters.
  std::vector<std::optional<GainBound>> gains;
};

OptimalValueBound bound_optimal_value(const Product& product, const IntervalMdp& model, const EndComponents& possible,
                                      const MaxProbabilityBounds& probability, const BoundOptions& options,
                                      Progress& progress);

}  // namespace lcp
