#pragma once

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

/// The states of an automaton for the remainder `task` that is good for MDPs, before any reduction.
///
/// Each state holds what remains of the task. While that has a G, W or R beneath an F, U or M, the state offers
/// jumps. Once it has not, a breakpoint construction checks it: the state also holds one finite goal, and an accepting
/// edge ends each round in which every goal was met.
Construction construct_states(Bdd task, Progression& progression, const Limits& limits, Progress& progress);

}  // namespace lcp
