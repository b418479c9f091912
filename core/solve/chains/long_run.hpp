#pragma once

#include <optional>

#include "solve/chains/chain_solver.hpp"

namespace lcp {

/// The long run of a Markov chain: its bottom SCCs, and averages per step within them.
class LongRun {
 public:
  /// A state without a choice belongs to none of them.
  LongRun(const Mdp& mdp, Strategy strategy, Progress& progress);
  /// It refers to `sccs`, which are those of the strategy's graph, but that some may have lost all their choices.
  /// `gates` marks states that runs may well pass on each round. They only save time.
  LongRun(const Mdp& mdp, const SccOrder& sccs, Strategy strategy, Mask gates, Progress& progress);

  const Partition& bottom_sccs() const { return bottom_sccs_; }

  /// Whether an average below 1e-9 of the largest reward may be given as 0, which can save much time.
  enum class Tiny { exact, negligible };

  /// By bottom SCC, the average of the non-negative `rewards`, which are by state.
  Estimates averages(const Values& rewards, Tiny tiny = Tiny::exact);

 private:
  bool average_by_visits(Index bottom_scc, const Values& rewards, Tiny tiny, Estimates& averages);
  void find_bottom_sccs();
  void find_anchors();
  Index choose_anchor(Members members, std::vector<Index>& visits) const;
  Estimates until_anchor(Values rewards, double tolerance = 0);
  void follow_round_trips();
  bool is_spread_out(Index bottom_scc) const;
  bool average_by_iteration(Index bottom_scc, const Values& rewards, Estimates& averages) const;

  const Mdp& mdp_;
  Strategy strategy_;
  SccOrder own_sccs_;
  const SccOrder& sccs_;
  Mask gates_;  ///< It may be empty.
  Progress& progress_;
  Partition bottom_sccs_;
  std::vector<Index> anchors_;
  std::optional<ChainSolver> until_anchor_;
  std::optional<Estimates> steps_until_anchor_;
  std::optional<ChainVisits> round_trips_;  ///< One from each anchor.
  Values most_steps_until_anchor_;  ///< By bottom SCC, a bound for all its states. It comes with the round trips.
  bool has_tried_round_trips_ = false;
};

/// A state of the bottom SCC of `start` that a seeded walk visits most.
Index frequent_state(const Mdp& mdp, const Strategy& strategy, Index start, std::size_t scc_size);

}  // namespace lcp
