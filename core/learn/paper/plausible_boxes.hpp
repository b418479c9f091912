#pragma once

#include <optional>

#include "learn/counts.hpp"
#include "learn/paper/bernstein.hpp"
#include "model/product.hpp"
#include "solve/box_expectation.hpp"

namespace lcp {

/// By choice of the product, the world's pair that it is sampled as; `none` for a jump.
std::vector<Index> pairs_of_choices(const Product& product, const StateSpace& space);

/// Sorted, each once, and without `none`.
std::vector<Index> distinct_pairs(std::vector<Index> pairs);

/// The paper's plausible transition functions for an MDP built from the counts, whose choices are the given pairs.
/// Unseen successors stay impossible, and seen ones stay between beta and 1 - beta.
/// Without a beta there is no such set, and the boxes hold just the frequencies.
Boxes plausible_boxes(const Mdp& mdp, const std::vector<Index>& pairs, const Counts& counts, const Bernstein& bounds,
                      std::optional<double> beta);

}  // namespace lcp
