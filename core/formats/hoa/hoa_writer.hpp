#pragma once

#include <string>

#include "automata/ldba.hpp"
#include "ltl/syntax.hpp"

namespace lcp {

/// The automaton of `task` in the Hanoi Omega-Automata format: one Büchi set on transitions, jumps folded into edges.
/// The folding is done to `automaton` itself.
std::string write_hoa(Ldba& automaton, const Syntax& task);

/// The same for Graphviz, with jumps dashed and accepting edges bold.
std::string write_dot(Ldba& automaton, const Syntax& task);

}  // namespace lcp
