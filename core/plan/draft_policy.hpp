#pragma once

#include <optional>

#include "model/world_likeness.hpp"
#include "plan/planner.hpp"

namespace lcp {

/// A plan's way to its accepting MECs, mended after each edit of the world where the edit bears on it.
///
/// It takes those components and their gains to be as they were, counts failure as a very high cost, and stops when
/// values have nearly ceased to move. So nothing about it is proved, and it gives no numbers.
class DraftPolicy {
 public:
  /// It refers to the automaton.
  DraftPolicy(const StateSpace& space, const Automaton& automaton, const Plan& plan);

  /// The world's letters must be the automaton's, and no step may be free. Returns false, and is then useless, if that
  /// would take about as long as planning.
  bool follow(const World& world, const WorldEdit& edit, Progress& progress);

  /// Nothing where it has settled, sees no way to succeed, or cannot be.
  std::optional<Action> action(const StateSpace& space, ProductState product_state) const;
  /// The states of a likely run from there until it settles. Empty if none is found.
  std::vector<WorldState> route(const World& world, ProductState start) const;

 private:
  class Repair;

  /// The steps that are no action. A jump is numbered after the state's actions.
  static constexpr Index no_step = none;
  static constexpr Index settles = none - 1;

  Index place_of(ProductState product_state) const {
    return index_of(product_state.automaton) * world_states_ + index_of(product_state.world);
  }
  ProductState at(Index place) const {
    return {WorldState{place % world_states_}, AutomatonState{place / world_states_}};
  }
  /// After any jump that it takes there.
  ProductState landed(const StateSpace& space, ProductState product_state) const;

  const Automaton& automaton_;
  Index world_states_;
  double cost_of_failure_ = 0;
  // By `place_of`, for every world state with every automaton state.
  Values value_;  ///< The expected cost of the runs that succeed, and that of failure for the others.
  std::vector<Index> step_;
};

}  // namespace lcp
