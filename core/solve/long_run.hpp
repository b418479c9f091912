#pragma once

#include <optional>

#include "solve/chain_solver.hpp"

namespace lcp {

/// The long run of a Markov chain: the classes of states in which runs end, and averages per step within them.
class LongRun {
 public:
  /// A state without a choice belongs to no class.
  LongRun(const Mdp& mdp, Strategy strategy, Progress& progress);

  const Partition& classes() const { return classes_; }

  /// By class, the average of the non-negative `rewards`, which are by state.
  Estimates averages(const Values& rewards);

 private:
  void find_anchors();
  bool average_by_iteration(Index bottom_scc, const Values& rewards, Estimates& averages) const;

  const Mdp& mdp_;
  Strategy strategy_;
  Progress& progress_;
  Partition classes_;
  std::vector<Index> anchors_;
  std::optional<ChainSolver> until_anchor_;
  Estimates steps_until_anchor_;
};

/// A state of the bottom SCC of `start` that a seeded walk visits most.
Index frequent_state(const Mdp& mdp, const Strategy& strategy, Index start, std::size_t class_size);

}  // namespace lcp
