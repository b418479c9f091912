#pragma once

#include <optional>

#include "model/world_likeness.hpp"
#include "plan/planner.hpp"

namespace lcp {

/// A plan's way to its accepting MECs, or its laps if it settles at once, mended after each edit of the world where the
/// edit bears on it.
///
/// It takes the components and their gains to be as they were, counts failure as a very high cost, and stops when
/// values have nearly ceased to move. So nothing about it is proved, and it gives no numbers.
class DraftPolicy {
 public:
  /// It refers to the automaton.
  DraftPolicy(const StateSpace& space, const Automaton& automaton, const Plan& plan);

  /// The world's letters must be the automaton's. Returns false, and is then useless, if a step is free, if laps have
  /// steps of different costs, or if it would take about as long as planning.
  bool follow(const World& world, const WorldEdit& edit, Progress& progress);

  /// Nothing where it has settled, sees no way to succeed, or cannot be.
  std::optional<Action> action(const StateSpace& space, ProductState product_state) const;
  /// The states of a likely run from there until it settles or its laps close a loop. Empty if none is found.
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
  void adopt_way_there(const StateSpace& space, const Plan& plan, ProductState product_state);
  void adopt_lap(const StateSpace& space, const Plan& plan, ProductState product_state);
  /// With whether it ends a lap. Its automaton state is `violated` if there is none.
  std::pair<ProductState, bool> likely_step(const World& world, ProductState from, Action action) const;
  /// After any jump that it takes there.
  ProductState landed(const StateSpace& space, ProductState product_state) const;

  const Automaton& automaton_;
  Index world_states_;
  bool is_on_laps_ = false;  ///< A value is then the cost until the next accepting edge.
  double cost_of_step_;      ///< On laps.
  double cost_of_failure_ = 0;
  // By `place_of`, for every world state with every automaton state.
  Values value_;  ///< The expected cost of the runs that succeed, and that of failure for the others.
  std::vector<Index> step_;
};

}  // namespace lcp
