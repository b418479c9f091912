#pragma once

#include <map>
#include <memory>

#include "solve/scc_mdp.hpp"

namespace lcp {

/// Expected total rewards in the Markov chain of a strategy, until a state without a choice, which must be reached
/// with probability 1. In each SCC, iteration with two-sided bounds races elimination, and factors are kept for the
/// next rewards, as far as there is room.
class ChainSolver {
 public:
  static constexpr std::size_t most_factor_entries = 100'000'000;

  ChainSolver(const Mdp& mdp, Strategy strategy, Progress& progress,
              std::size_t most_kept_entries = most_factor_entries);
  ChainSolver(const ChainSolver&) = delete;
  ChainSolver& operator=(const ChainSolver&) = delete;
  ~ChainSolver();

  /// `rewards` are by state, and not negative.
  Estimates solve(const Values& rewards);
  /// For rewards of either sign. The error is relative to the total of their magnitudes.
  Values solve_signed(Values rewards);

 private:
  class SccSolver;

  SccMdp cut(Index scc, const Estimates& solved) const;
  void solve_scc(Index scc, const Values& rewards, Estimates& solved);

  const Mdp& mdp_;
  Strategy strategy_;
  SccDecomposition sccs_;
  std::map<Index, std::unique_ptr<SccSolver>> solvers_;
  Progress& progress_;
  std::size_t spare_entries_;
};

/// By state, the entry of `by_choice` for its choice; 0 if it has none.
Values under(const Strategy& strategy, const Values& by_choice);

}  // namespace lcp
