#pragma once

#include <optional>

#include "learn/counts.hpp"
#include "learn/paper/bernstein.hpp"
#include "solve/box_expectation.hpp"

namespace lcp {

/// The paper's plausible transition functions for an MDP built from the counts, whose choices are the given pairs.
/// Unseen successors stay impossible, and seen ones stay between beta and 1 - beta.
/// Without a beta there is no such set, and the boxes hold just the frequencies.
Boxes plausible_boxes(const Mdp& mdp, const std::vector<Index>& pairs, const Counts& counts, const Bernstein& bounds,
                      std::optional<double> beta);

}  // namespace lcp
