#pragma once

#include <string>

#include "automata/automaton.hpp"
#include "ltl/task.hpp"

namespace lcp {

/// 1 for a label that the task asks for anywhere, else -1 for one that it forbids, else 0. The condition of an
/// implication is neither. Without a formula, a label is forbidden if the automaton cannot begin with it.
int label_polarity(const Task& task, const Automaton& automaton, const Alphabet& alphabet, Index label);

}  // namespace lcp
