#pragma once

#include <cstddef>

#include "automata/ldba.hpp"

namespace lcp {

/// Whether `larger` accepts every word that `smaller` accepts. Neither state may lead to a jump, and every state must
/// accept some word. The work is taken from `budget`; when that runs out, the answer is no.
bool proves_inclusion(Ldba& automaton, Index smaller, Index larger, std::size_t& budget);

}  // namespace lcp
