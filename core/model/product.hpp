#pragma once

#include <vector>

#include "model/product_state.hpp"
#include "support/scc_order.hpp"

namespace lcp {

/// A world in step with an automaton.
///
/// A state's choices are its world state's actions, in order and transition for transition, and then its automaton
/// state's jumps, which are free and take no time.
///
/// Where the world's actions share a row, they instead lead to an *afterstate*, whose one choice is free, takes no time
/// and has that row. Afterstates come after all product states. Estimated worlds share no rows, so learners meet none.
struct Product {
  /// The terminal state of all runs that have violated the task.
  static constexpr Index violated = 0;

  Mdp mdp;
  SccOrder sccs;
  Mask accepting;                ///< By transition.
  Mask can_recur;                ///< By state: whether its automaton state is on an accepting cycle.
  Mask finished;                 ///< By state: whether the task holds whatever follows. Steps from there are not in J.
  ProductStateNumbering states;  ///< A world state's product state has the number of its representative's.
  std::vector<Weighted<Index>> initial;

  IndexRange decision_states() const { return indices(states.size()); }
  /// The transitions of a choice, or of the afterstate that it leads to.
  IndexRange outcomes(Index choice) const {
    const Index next = mdp.target[mdp.first_transition[choice]];
    return mdp.transitions(next < states.size() ? choice : mdp.first_choice[next]);
  }
};

enum class Extent {
  reachable,
  /// For estimated dynamics: the true ones may lead anywhere.
  every_product_state,
};

/// An action without transitions, as one that was never sampled, counts as a violation; once the task is finished,
/// as staying put.
Product build_product(const World& world, const Automaton& automaton, Extent extent, const Limits& limits,
                      Progress& progress);

}  // namespace lcp
