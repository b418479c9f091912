#pragma once

#include <cstddef>
#include <vector>

#include "solve/chains/chain_values.hpp"
#include "solve/chains/elimination_tree.hpp"

namespace lcp {

/// Solves x = b + P x by eliminating states, a dense front at a time (the multifrontal method).
///
/// Each pivot is the sum of the probabilities of leaving, never 1 minus that of staying (Grassmann, Taksar and Heyman).
/// With no subtraction, a non-negative b gives every entry of x to nearly full relative precision, however slowly the
/// chain mixes. A general sparse LU loses one digit for each factor of ten in the expected number of steps.
class Elimination {
 public:
  Elimination(const Mdp& chain, EliminationTree tree, Progress& progress);

  /// Whether some runs were cut off after about 1e200 steps to avoid overflow, so that solutions are too small.
  bool cut_short() const { return cut_short_; }

  std::size_t entries() const { return tree_.entries; }

  Values solve(const Values& rewards) const;

 private:
  class Workspace;

  EliminationTree tree_;
  Rows borders_;    ///< By front, the later positions that it touches.
  Values factors_;  ///< By front: the pivots' rows, with each pivot on the diagonal, then the border's rows up to it.
  bool cut_short_ = false;
};

}  // namespace lcp
