#pragma once

#include "learn/certified/proof/max_probability.hpp"

namespace lcp {

struct PassageLimits {
  double beta;
  double product_states;  ///< The most that there can be.
};

/// An upper bound on V*, from a policy that surely attains p*. It is loose, and infinite if it overflows. It is
/// reported where the learned policy gives none, and the guarantee does not use it.
double optimal_value_ceiling(const IntervalMdp& model, const EndComponents& proved,
                             const MaxProbabilityBounds& probability, PassageLimits limits, const BoundOptions& options,
                             Progress& progress);

}  // namespace lcp
