#pragma once

#include "automata/ldba.hpp"
#include "support/progress.hpp"

namespace lcp {

/// Drops dead states and needless jumps, and merges equivalent states. The language stays, and so does being good for
/// MDPs. For a Boolean combination of safety and co-safety tasks the result is the minimal deterministic automaton.
void reduce(Ldba& automaton, Progress& progress);

/// Drops the states that accept no word. This much is right for any automaton.
void drop_dead_states(Ldba& automaton);

/// Such marks never count.
void unmark_edges_between_components(Ldba& automaton);

}  // namespace lcp
