#pragma once

#include <functional>

#include "automata/automaton.hpp"
#include "automata/construction.hpp"
#include "ltl/syntax.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"

namespace lcp {

/// An automaton that is good for MDPs, over all sets of the task's labels. Variable i is `labels_in(task)[i]`.
/// Bounds that prove too much work to spell out are counted.
Ldba translate(const Syntax& task, const Limits& limits, Progress& progress, Bounds bounds = Bounds::spelt_out);

/// How a world lets a patrol find its order. See `RoundPlan`; the masks are by letter.
struct Patrolling {
  Index most_in_any_order = 0;
  std::function<std::vector<Index>(const std::vector<Mask>& places, const Mask& fatal)> find_order = {};
};

/// Lets a translation give up on the whole automaton, and make only what one world reaches.
struct Guide {
  WorldSearch search = {};
  std::size_t most_whole_states = 0;  ///< Up to here, being minimal and serving every world is worth the work.
};

/// The same over the letters of one world only, so that many labels do not cost exponentially many letters. The order
/// in which the operands of `&` and `|` were written makes no difference to it.
Automaton translate(const Syntax& task, const Alphabet& alphabet, const Limits& limits, Progress& progress,
                    const Patrolling& patrolling = {}, const Guide& guide = {});

}  // namespace lcp
