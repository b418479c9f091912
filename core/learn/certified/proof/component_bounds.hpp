#pragma once

#include "learn/certified/proof/interval_mdp.hpp"
#include "model/accepting_mecs.hpp"

namespace lcp {

/// Step 4: the true accepting MECs, from within and from without.
struct ComponentBounds {
  EndComponents proved;    ///< Each lies within a true accepting MEC.
  EndComponents possible;  ///< Each true one lies within one of these, or among states not yet seen.
};

/// `model` is the product with intervals.
ComponentBounds bound_components(const Product& product, const IntervalMdp& model, Progress& progress);

}  // namespace lcp
