#pragma once

#include "automata/construction.hpp"

namespace lcp {

/// By state, whether its remainder holds of every word, over all sets of the atoms and not just a world's letters.
/// `automaton` has the states that `progression` built, from these `origins`.
///
/// A remainder whose negation takes thousands of states to refute counts as no tautology.
Mask tautologies(const Ldba& automaton, const std::vector<Construction::Origin>& origins, Progression& progression,
                 const std::vector<std::string>& atom_names, Progress& progress);

}  // namespace lcp
