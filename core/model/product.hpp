#pragma once

#include <vector>

#include "model/situation.hpp"
#include "support/progress.hpp"

namespace lcp {

/// A world in step with an automaton.
///
/// A state's choices are its world state's actions, in order and transition for transition, and then its automaton
/// state's jumps, which are free and take no time.
struct Product {
  /// The terminal state of all runs that have violated the task.
  static constexpr Index violated = 0;

  Mdp mdp;
  Mask accepting;  ///< By transition.
  SituationNumbering situations;
  std::vector<Weighted<Index>> initial;

  bool can_accept(Index choice) const;
};

enum class Extent {
  reachable,
  /// For estimated dynamics: the true ones may lead anywhere.
  every_situation,
};

/// An action without transitions, as one that was never sampled, counts as a violation.
Product build_product(const World& world, const Automaton& automaton, Extent extent, const Limits& limits,
                      Progress& progress);

}  // namespace lcp
