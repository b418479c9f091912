#pragma once

#include "automata/imported.hpp"

namespace lcp {

/// Mungojerrie labels an edge that reads no letter with the proposition "epsilon". This gives the same automaton
/// without that proposition: a state has the edges of all states that such edges lead to. The choice is then made one
/// letter later, which can only help. Throws `InputError` if a label mixes "epsilon" with anything else.
ImportedAutomaton without_epsilon_edges(ImportedAutomaton automaton);

}  // namespace lcp
