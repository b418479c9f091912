#pragma once

#include <string>
#include <vector>

#include "automata/construction.hpp"
#include "ltl/normal_form.hpp"

namespace lcp {

/// Names each state by a formula for what remains of `task`, and then by ", next" and the goal of the moment where
/// that is not evident. The states of a large automaton stay unnamed.
void name_states(Construction& built, const NormalForm& task, Progression& progression,
                 const std::vector<std::string>& atom_names);

}  // namespace lcp
