#pragma once

#include <map>
#include <memory>
#include <optional>

#include "solve/chains/chain_values.hpp"
#include "solve/scc_mdp.hpp"
#include "support/scc_order.hpp"

namespace lcp {

/// Expected total rewards in the Markov chain of a strategy, until a state without a choice, which must be reached
/// with probability 1. It solves one SCC at a time.
class ChainSolver {
 public:
  /// Whether factors are kept for the next rewards, as far as there is room.
  enum class Factors { kept, dropped };

  ChainSolver(const Mdp& mdp, Strategy strategy, Progress& progress);
  /// It refers to `sccs`, which are those of any graph that has all of the strategy's edges.
  ChainSolver(const Mdp& mdp, const SccOrder& sccs, Strategy strategy, Progress& progress);
  ChainSolver(const ChainSolver&) = delete;
  ChainSolver& operator=(const ChainSolver&) = delete;
  ~ChainSolver();

  /// `rewards` are by state, and not negative. That of a state without a choice is earned on arrival.
  /// A relative `tolerance` above 0 lets it stop early. The errors that it gives hold all the same.
  Estimates solve(Values rewards, Factors factors = Factors::kept, double tolerance = 0);
  /// For rewards of either sign. The error is relative to the total of their magnitudes.
  Values solve_signed(Values rewards);
  /// Of runs that begin with the weights `starts`. It gives the totals of any number of rewards for the price of one,
  /// but not all digits of those that are tiny. A state without a choice is visited once. Nothing if the chain is not
  /// of a kind where that is quick.
  std::optional<ChainVisits> visits(Values starts);

 private:
  class Block;

  void list_blocks();
  template <class Use>
  void with_block(Members members, Factors factors, Use use);
  void solve_single_state(Index state, Estimates& solved) const;

  const Mdp& mdp_;
  Strategy strategy_;
  SccOrder own_sccs_;
  const SccOrder& sccs_;
  std::map<Index, std::unique_ptr<Block>> blocks_;  ///< By the first state of each SCC that has several.
  std::vector<Index> place_;                        ///< See `Placing`.
  Progress& progress_;
};

/// By state, the entry of `by_choice` for its choice; 0 if it has none.
template <class ByChoice>
Values under(const Strategy& strategy, const ByChoice& by_choice) {
  Values by_state(strategy.size());
  for (const Index state : indices_of(strategy))
    by_state[state] = strategy[state] == none ? 0 : by_choice[strategy[state]];
  return by_state;
}

}  // namespace lcp
