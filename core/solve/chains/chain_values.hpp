#pragma once

#include "solve/bellman.hpp"

namespace lcp {

// The solvers in this folder take a *chain*: every state has one choice and no self-loop, but the last, which is
// terminal and is reached from all others. Rewards are by state, and not negative.

/// The expected total rewards in such a chain.
struct ChainValues {
  Values value;
  double error;  ///< Relative, of each value.
};

/// How often runs are in each state, but for some that were not followed to their ends.
struct ChainVisits {
  Values by_state;
  /// The total of any rewards is too small by at most this times the most that a run from any state earns.
  double unfollowed = 0;
};

/// The relative error at which an iteration is content.
inline constexpr double chain_tolerance = 1e-14;

/// Rounding can add up along a chain of eliminations, but is never amplified.
inline double elimination_roundoff(std::size_t states) { return static_cast<double>(states + 8) * unit_roundoff; }

}  // namespace lcp
