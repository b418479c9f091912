#pragma once

#include <string>
#include <vector>

#include "automata/ldba.hpp"
#include "automata/progression.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"

namespace lcp {

/// The states of an automaton for `task` that is good for MDPs, before any reduction.
///
/// Each state holds what remains of the task. While that has a G, W or R beneath an F, U or M, the state offers
/// jumps. Once it has not, a breakpoint construction checks it: the state also holds one finite goal, and an accepting
/// edge ends each round in which every goal was met.
std::vector<Ldba::State> construct_states(Formula task, Progression& progression,
                                          const std::vector<std::string>& atom_names, const Limits& limits,
                                          Progress& progress);

}  // namespace lcp
