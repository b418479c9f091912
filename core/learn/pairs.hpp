#pragma once

#include <vector>

#include "model/product.hpp"

namespace lcp {

/// By choice of the product, the world's pair that it is sampled as; `none` for a jump.
std::vector<Index> pairs_of_choices(const Product& product, const StateSpace& space);

/// Sorted, each once, and without `none`.
std::vector<Index> distinct_pairs(std::vector<Index> pairs);

}  // namespace lcp
