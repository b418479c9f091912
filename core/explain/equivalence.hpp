#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ltl/syntax.hpp"
#include "model/world.hpp"
#include "support/progress.hpp"

namespace lcp {

/// An endless sequence on which two tasks disagree. After the last step it goes on with step `loop_start`.
template <class Step>
struct Separation {
  std::vector<Step> steps;
  Index loop_start;
  bool satisfies_first;  ///< Else it satisfies the second.
};

/// Each step is the labels that hold in it.
using SeparatingWord = Separation<std::vector<std::string>>;
/// Each step has a positive probability under some action of the step before.
using SeparatingRun = Separation<WorldState>;

// Both give a short one, or nothing if there is none. They throw `LimitError` if they cannot tell.
// `limits.states` bounds the search.

std::optional<SeparatingWord> separating_word(const Syntax& first, const Syntax& second, const Limits& limits,
                                              Progress& progress);

/// The world must have dynamics.
std::optional<SeparatingRun> separating_run(const Syntax& first, const Syntax& second, const World& world,
                                            const Limits& limits, Progress& progress);

/// The action that most probably leads from one state to the other.
Action likeliest_way(const World& world, WorldState from, WorldState to);

}  // namespace lcp
