#pragma once

#include "model/mdp.hpp"

namespace lcp {

/// For each state outside `goal` that can reach it by allowed choices, one that begins a short and likely path there.
/// If allowed choices never lead to a state without such a path, the strategy reaches the goal with probability 1.
Strategy attract(const Mdp& mdp, const Mask& allowed, const Mask& goal);

/// Changes the strategy in the states from which it never reaches `goal`, so that it does. Returns whether it had to.
bool reroute(const Mdp& mdp, Strategy& strategy, const Mask& goal);

}  // namespace lcp
