#pragma once

#include "automata/ldba.hpp"
#include "support/progress.hpp"

namespace lcp {

/// Drops dead states and needless jumps, and merges equivalent states. The language stays, and so does being good for
/// MDPs. For a Boolean combination of safety and co-safety tasks the result is the minimal deterministic automaton.
void reduce(Ldba& automaton, Progress& progress);

}  // namespace lcp
