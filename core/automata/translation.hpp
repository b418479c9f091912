#pragma once

#include "automata/automaton.hpp"
#include "automata/ldba.hpp"
#include "ltl/syntax.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"

namespace lcp {

/// An automaton that is good for MDPs, over all sets of the task's labels. Variable i is `labels_in(task)[i]`.
Ldba translate(const Syntax& task, const Limits& limits, Progress& progress);

/// The same over the letters of one world only, so that many labels do not cost exponentially many letters.
Automaton translate(const Syntax& task, const Alphabet& alphabet, const Limits& limits, Progress& progress);

}  // namespace lcp
