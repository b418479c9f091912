#pragma once

#include <optional>

#include "automata/automaton.hpp"
#include "ltl/syntax.hpp"
#include "support/graph.hpp"
#include "support/limits.hpp"

namespace lcp {

/// By letter, whether a propositional formula holds.
Mask letters_satisfying(const Syntax& condition, const Alphabet& alphabet);

/// `keep U[first:last] goal` over propositional operands, or its negation. A counter decides it, however long the
/// bound.
struct BoundedUntil {
  Syntax keep;
  Syntax goal;
  TimeWindow window;
  bool is_negated = false;
};

/// Nothing unless the task is one bounded F, G, X or U, perhaps negated.
std::optional<BoundedUntil> as_bounded_until(const Syntax& task);

/// State t has read t letters without a decision. The last state is finished.
Automaton counting_automaton(const BoundedUntil& task, const Alphabet& alphabet, const Limits& limits);

}  // namespace lcp
