#pragma once

#include "solve/bellman.hpp"

namespace lcp {

// Gauss-Seidel sweeps, first state to last, over an SCC (see scc_mdp.hpp) with known probabilities. Most of a planner's
// time goes here, so they avoid branches that depend on values. A `focus` that is not empty lists the only states to
// sweep.

/// Maximises. Each backup is shrunk by the share `roundoff`, so that values below the optimum stay below it. Returns
/// the largest relative change.
double raising_sweep(const Mdp& scc, double roundoff, Values& values, std::span<const Index> focus = {});

/// Minimises. `overshoot`, by choice, is the share of a change that is made a second time. Returns the largest relative
/// change, without that.
double lowering_sweep(const Mdp& scc, const std::vector<float>& overshoot, Values& values,
                      std::span<const Index> focus = {});

/// Moves values towards their backups, with all rounding outwards for that bound. Returns how many moved outwards. If
/// none did, the values are such a bound on the optimum.
Index proving_sweep(const Mdp& scc, Objective objective, Bound bound, Values& values);

struct Improvement {
  bool has_switched = false;
  double largest_share = 0;  ///< Of a value, that a switch has gained.
};

/// Follows the strategy, and switches it to choices that are clearly better.
Improvement improving_sweep(const Mdp& scc, Objective objective, bool is_backwards, Values& values, Strategy& strategy);

/// The best choices by these values. The first of equals wins.
Strategy greedy_strategy(const Mdp& scc, Objective objective, Values values);

}  // namespace lcp
