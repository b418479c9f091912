#pragma once

#include <utility>

#include "plan/block.hpp"

namespace lcp {

// Sound solvers for the best total cost in a block (see block.hpp). Costs are not negative. When maximising, the block
// has no end component, and only choices that can leave it cost anything. When minimising, it has no free one.

struct BlockSolution {
  Values value;
  Strategy strategy;  ///< Leaves the block with probability 1.
  double error;       ///< The optimum is within this share of each value.
};

/// Optimistic value iteration (Hartmanns and Kaminski, CAV 2020): iterates until the values settle, guesses
/// bounds around them and proves those by induction. If that takes too long, the error is infinite and the strategy a
/// first guess. It reorders the block.
BlockSolution optimistic_value_iteration(Block& block, Aim aim, Progress& progress);

/// Policy iteration, for blocks that mix slowly. It then proves how much any other strategy could gain, since
/// improvements too small to see in one step can add up over many.
BlockSolution policy_iteration(const Mdp& block, Aim aim, Strategy strategy, Progress& progress);

/// The least and the most that leaving costs per unit of probability. No value is below the first; when maximising,
/// none is above the second.
std::pair<double, double> exit_value_range(const Mdp& block);

double largest_relative_difference(const Values& values, const Values& others);

}  // namespace lcp
