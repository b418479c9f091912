#pragma once

#include <optional>

#include "solve/chain_solver.hpp"

namespace lcp {

/// The long run of a Markov chain: its bottom SCCs, and averages per step within them.
class LongRun {
 public:
  /// A state without a choice belongs to none of them.
  LongRun(const Mdp& mdp, Strategy strategy, Progress& progress);

  const Partition& bottom_sccs() const { return bottom_sccs_; }

  /// By bottom SCC, the average of the non-negative `rewards`, which are by state.
  Estimates averages(const Values& rewards);

 private:
  void find_anchors();
  bool average_by_iteration(Index bottom_scc, const Values& rewards, Estimates& averages) const;

  const Mdp& mdp_;
  Strategy strategy_;
  Progress& progress_;
  Partition bottom_sccs_;
  std::vector<Index> anchors_;
  std::optional<ChainSolver> until_anchor_;
  Estimates steps_until_anchor_;
};

/// A state of the bottom SCC of `start` that a seeded walk visits most.
Index frequent_state(const Mdp& mdp, const Strategy& strategy, Index start, std::size_t scc_size);

}  // namespace lcp
