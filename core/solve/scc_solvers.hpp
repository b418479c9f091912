#pragma once

#include <utility>

#include "solve/scc_mdp.hpp"

namespace lcp {

// Sound solvers for the best total cost in an SCC (see scc_mdp.hpp). Costs are not negative. When maximising, the SCC
// has no end component. When minimising, it has no free one.

struct SccSolution {
  Values value;
  Strategy strategy;  ///< Leaves the SCC with probability 1.
  double error;       ///< The optimum is within this share of each value.
};

/// Optimistic value iteration (Hartmanns and Kaminski, CAV 2020): iterates until the values converge, guesses
/// bounds around them and proves those by induction. If that takes too long, the error is infinite and the strategy a
/// first guess. It reorders the SCC.
SccSolution optimistic_value_iteration(SccMdp& scc, Objective objective, Progress& progress);

/// Policy iteration, for SCCs that mix slowly. It then proves how much any other strategy could gain, since
/// improvements too small to see in one step can add up over many.
SccSolution policy_iteration(const Mdp& scc, Objective objective, Strategy strategy, Progress& progress);

/// The least and the most that leaving costs per unit of probability. No value is below the first; where nothing
/// else costs anything, none is above the second.
std::pair<double, double> exit_value_range(const Mdp& scc);

/// Whether most choices are certain, as in protocols. A strategy's chain is then evaluated for the price of a few
/// sweeps.
inline bool is_thin(const Mdp& scc) { return 2 * scc.target.size() < 3 * std::size_t{scc.choice_count()}; }

double largest_relative_difference(const Values& values, const Values& others);

}  // namespace lcp
