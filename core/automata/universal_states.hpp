#pragma once

#include "automata/imported.hpp"
#include "support/graph.hpp"

namespace lcp {

/// By state, whether every word over all sets of the atoms has a run from there, and every run accepts. For a
/// deterministic automaton these are the states that accept every word. Where that is past a limit to decide, none.
Mask universal_states(const ImportedAutomaton& automaton);

}  // namespace lcp
