#pragma once

#include "model/product.hpp"

namespace lcp::testing {

struct BruteForceOptimum {
  double probability = 0;
  double value = 0;
};

/// Tries every set of choices for the end components and every policy, in dense algebra. For a dozen choices at most.
BruteForceOptimum try_every_policy(const Product& product, double lambda);

}  // namespace lcp::testing
