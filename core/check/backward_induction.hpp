#pragma once

#include "automata/bounded_until.hpp"
#include "check/state_values.hpp"

namespace lcp {

/// The best probability from each of the states, one step at a time from the last. It needs no product, so its memory
/// does not grow with the bound. Throws `LimitError` if it would take too long.
std::vector<StateValue> bounded_until_probabilities(const World& world, const BoundedUntil& task, Objective objective,
                                                    const std::vector<Index>& states, Progress& progress);

}  // namespace lcp
