#pragma once

#include <optional>

#include "solve/scc_mdp.hpp"

namespace lcp {

struct ProofEffort {
  double margin;
  Index most_rounds = 100;  ///< Giving up early only leaves the caller a looser bound.
};

/// By state of an SCC, a proven bound on how much better than `values` the optimum is; or nothing.
///
/// It is the most advantage over `values` that any strategy can collect. Holding it apart from the values gives twice
/// the digits. Each step adds `margin` times its state's value, which absorbs rounding; so the proof fails if a
/// strategy can linger for about 1 / `margin` steps at no loss. `strategy` becomes the one that collects the most.
std::optional<Values> bound_suboptimality(const Mdp& scc, Objective objective, const Values& values, ProofEffort effort,
                                          Strategy& strategy, Progress& progress);

}  // namespace lcp
