#pragma once

#include "learn/bernstein.hpp"
#include "learn/box_expectation.hpp"
#include "learn/counts.hpp"
#include "model/product.hpp"

namespace lcp {

/// By choice of the product, the world's pair that it is sampled as; `none` for a jump.
std::vector<Index> pairs_of_choices(const Product& product, const Outline& outline);

/// The paper's plausible transition functions for an MDP built from the counts, whose choices are the given pairs.
/// Unseen successors stay impossible, and seen ones stay between beta and 1 - beta.
Boxes plausible_boxes(const Mdp& mdp, const std::vector<Index>& pairs, const Counts& counts, const Bernstein& bounds,
                      double beta);

}  // namespace lcp
