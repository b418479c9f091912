#pragma once

#include <vector>

#include "plan/policy.hpp"

namespace lcp {

/// The Markov chain of a controller in a world, built only as far as it is asked about. It refers to both.
class LazyChain {
 public:
  /// Thrown once it has more than the transitions that it was allowed.
  struct TooLarge {};

  /// What becomes of the runs from a state.
  enum class Outlook { unknown, fails, can_succeed, in_accepting_bottom_scc };

  LazyChain(const World& world, const Controller& controller, std::size_t most_transitions);

  const std::vector<Weighted<Index>>& initial() const { return initial_; }
  Configuration configuration(Index state) const { return states_[state].configuration; }
  /// The states' transitions, in the order in which they were first asked for.
  const Mdp& rows() const { return rows_; }
  IndexRange transitions(Index state);
  /// Never `unknown`. It builds all that can be reached from the state.
  Outlook outlook(Index state);

 private:
  struct State {
    Configuration configuration;
    Outlook outlook = Outlook::unknown;
    Index row = none;
    bool can_accept = false;
    Index place = none;  ///< In the part whose outlooks are being found.
  };

  Index number(Configuration configuration);
  void find_outlooks(Index first);

  const World& world_;
  const Controller& controller_;
  std::size_t most_transitions_;
  ProductStateNumbering numbering_;  ///< With a copy of each automaton state for each mode.
  std::vector<State> states_;
  std::vector<Weighted<Index>> initial_;
  Mdp rows_;
  std::vector<Move> moves_;
};

}  // namespace lcp
