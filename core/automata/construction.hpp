#pragma once

#include <functional>
#include <vector>

#include "automata/ldba.hpp"
#include "automata/progression.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"

namespace lcp {

struct Construction {
  /// What a state is made of.
  struct Origin {
    Bdd remainder;
    Bdd goal;       ///< What must happen to end the stage; `zero` before the jump.
    Formula stage;  ///< The GF conjunct whose turn it is, or `falsity` before the first.
  };

  std::vector<Ldba::State> states;
  std::vector<Origin> origins;  ///< By state.
};

/// How the GF conjuncts of a task share a round. By default they take turns: n states in place of 2^n.
struct RoundPlan {
  /// Of up to so many, all but the last may come in any order, which takes 2^(n-1) states. A planner then finds the
  /// best round by itself. The last one closes the round, or else a shuttle there and back would count as two.
  Index most_in_any_order = 0;
  /// For more, the order of their turns. It is given the letters that bring each on, and those that break the task.
  std::function<std::vector<Index>(const std::vector<Bdd>& places, Bdd fatal)> find_order = {};
  /// Whether the letter that ends one turn also counts for the next.
  bool turns_overlap = false;
};

/// The states of an automaton for the remainder `task` that is good for MDPs, before any reduction.
///
/// Each state holds what remains of the task. While that has a G, W or R beneath an F, U or M, the state offers
/// jumps. Once it has not, a breakpoint construction checks it: the state also holds one finite goal, and an accepting
/// edge ends each round in which every goal was met.
Construction construct_states(Bdd task, Progression& progression, const RoundPlan& rounds, const Limits& limits,
                              Progress& progress);

[[noreturn]] void refuse_automaton_states(const Limits& limits);

}  // namespace lcp
